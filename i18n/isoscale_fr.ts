<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="fr" sourcelanguage="en">
<extra-note>This file is model-translated and has had no review by a French-speaking geodesist. Traduction produite par un modèle de langage, non relue par un géodésien francophone.</extra-note>
<context>
<name>Isoscale</name>
<message><location filename="../algorithms/common/framework/algorithm.py"/>
  <source>Design</source>
  <translation>Conception</translation>
</message>
<message><location filename="../algorithms/common/framework/algorithm.py"/>
  <source>Analyse</source>
  <translation>Analyse</translation>
</message>
<message><location filename="../algorithms/common/framework/algorithm.py"/>
  <source>Transform</source>
  <translation>Transformation</translation>
</message>
<message><location filename="../algorithms/common/framework/algorithm.py"/>
  <source>Cancelled. Nothing was written.</source>
  <translation>Annulé. Rien n’a été écrit.</translation>
</message>
<message><location filename="../algorithms/common/framework/algorithm.py"/>
  <source>This needs the Python package {name}, which this QGIS lacks. Install it with your system's package manager or OSGeo4W (python3-{name}), or with pip into QGIS's own Python; then restart QGIS.</source>
  <translation>Ce traitement nécessite le paquet Python {name}, absent de ce QGIS. Installez-le avec le gestionnaire de paquets de votre système ou OSGeo4W (python3-{name}), ou avec pip dans le Python de QGIS, puis redémarrez QGIS.</translation>
</message>
<message><location filename="../algorithms/common/framework/algorithm.py"/>
  <source>A file could not be written: {reason}. Check the free space.</source>
  <translation>Impossible d’écrire un fichier : {reason}. Vérifiez l’espace disponible.</translation>
</message>
<message><location filename="../algorithms/common/framework/algorithm.py"/>
  <source>A file could not be read or written: {reason}.</source>
  <translation>Impossible de lire ou d’écrire un fichier : {reason}.</translation>
</message>
<message><location filename="../algorithms/common/framework/common_points.py"/>
  <source>Common points</source>
  <translation>Points communs</translation>
</message>
<message><location filename="../algorithms/common/framework/common_points.py"/>
  <source>A layer, text file or spreadsheet with a row for each point; lines from each old position to its new one; the Georeferencer's .points file; or Carlson's .loc file. With a second table, the source's points alone.</source>
  <translation>Une couche, un fichier texte ou un classeur avec une ligne par point ; des lignes allant de chaque ancienne position à la nouvelle ; le fichier .points du Géoréférenceur ; ou le fichier .loc de Carlson. Avec une seconde table, les seuls points source.</translation>
</message>
<message><location filename="../algorithms/common/framework/common_points.py"/>
  <source>Target points, if they are in a second layer or file</source>
  <translation>Points cibles, s’ils sont dans une seconde couche ou un second fichier</translation>
</message>
<message><location filename="../algorithms/common/framework/common_points.py"/>
  <source>They are matched with the first table's points by name. Points without a partner are listed.</source>
  <translation>Ils sont appariés par leur nom aux points de la première table. Les points sans homologue sont énumérés.</translation>
</message>
<message><location filename="../algorithms/common/framework/common_points.py"/>
  <source>If empty, from the geometry, or from a column with a usual name such as E, N, lon or lat.</source>
  <translation>Si vide, d’après la géométrie, ou une colonne au nom usuel comme E, N, lon ou lat.</translation>
</message>
<message><location filename="../algorithms/common/framework/common_points.py"/>
  <source>The column of eastings or longitudes, even where the survey calls its northing X.</source>
  <translation>La colonne des coordonnées Est ou des longitudes, même si le levé appelle X sa coordonnée Nord.</translation>
</message>
<message><location filename="../algorithms/common/framework/common_points.py"/>
  <source>The column of northings or latitudes.</source>
  <translation>La colonne des coordonnées Nord ou des latitudes.</translation>
</message>
<message><location filename="../algorithms/common/framework/common_points.py"/>
  <source>The column of heights, or of Z for a geocentric CRS.</source>
  <translation>La colonne des hauteurs, ou des Z pour un SCR géocentrique.</translation>
</message>
<message><location filename="../algorithms/common/framework/common_points.py"/>
  <source>The column that names each point in the results. Without it, points go by their row numbers.</source>
  <translation>La colonne qui nomme chaque point dans les résultats. À défaut, les points portent leur numéro de ligne.</translation>
</message>
<message><location filename="../algorithms/common/framework/common_points.py"/>
  <source>Point name in the second table</source>
  <translation>Nom du point dans la seconde table</translation>
</message>
<message><location filename="../algorithms/common/framework/common_points.py"/>
  <source>If empty, the column that is called as in the first table, or has a usual name such as “name” or “id”.</source>
  <translation>Si vide, la colonne nommée comme dans la première table, ou au nom usuel comme « nom » ou « id ».</translation>
</message>
<message><location filename="../algorithms/common/framework/common_points.py"/>
  <source>The column with the accuracy of each point's coordinates. A point counts with the weight 1/σ².</source>
  <translation>La colonne donnant la précision des coordonnées de chaque point. Un point a pour poids 1/σ².</translation>
</message>
<message><location filename="../algorithms/common/framework/common_points.py"/>
  <source>Angles are packed as DD.MMSS</source>
  <translation>Les angles sont codés en DD.MMSS</translation>
</message>
<message><location filename="../algorithms/common/framework/common_points.py"/>
  <source>37.301245 then means 37°30′12.45″, on each side that is in degrees.</source>
  <translation>37.301245 signifie alors 37°30′12.45″, de chaque côté qui est en degrés.</translation>
</message>
<message><location filename="../algorithms/common/framework/common_points.py"/>
  <source>Unit of target heights, if different</source>
  <translation>Unité des hauteurs cible, si elle diffère</translation>
</message>
<message><location filename="../algorithms/common/framework/common_points.py"/>
  <source>Leave it empty if both sides have their heights in the same unit.</source>
  <translation>Laissez vide si les hauteurs sont dans la même unité des deux côtés.</translation>
</message>
<message><location filename="../algorithms/common/framework/common_points.py"/>
  <source>Points to leave out</source>
  <translation>Points à écarter</translation>
</message>
<message><location filename="../algorithms/common/framework/common_points.py"/>
  <source>Names of points, parted by commas, such as the outliers of an earlier run. They are still checked against the fit. Put a name that holds a comma in quotation marks.</source>
  <translation>Des noms de points séparés par des virgules, par exemple les points aberrants d’un calcul précédent. Ils restent comparés à l’ajustement. Mettez entre guillemets droits un nom qui contient une virgule.</translation>
</message>
<message><location filename="../algorithms/common/framework/common_points.py"/>
  <source>“{label}” is needed.</source>
  <translation>Le paramètre « {label} » est requis.</translation>
</message>
<message><location filename="../algorithms/common/framework/common_points.py"/>
  <source>“{label}” is empty, so {name} is taken.</source>
  <translation>« {label} » est vide : {name} est donc retenu.</translation>
</message>
<message><location filename="../algorithms/common/framework/common_points.py"/>
  <source>All the points are switched off or left out. Switch some on in their file.</source>
  <translation>Tous les points sont désactivés ou écartés. Activez-en dans leur fichier.</translation>
</message>
<message><location filename="../algorithms/common/framework/crs_parameters.py"/>
  <source>CRS files (*.wkt *.prj);;All files (*.*)</source>
  <translation>Fichiers de SCR (*.wkt *.prj);;Tous les fichiers (*.*)</translation>
</message>
<message><location filename="../algorithms/common/framework/crs_parameters.py"/>
  <source>{label}, from a file</source>
  <translation>{label}, depuis un fichier</translation>
</message>
<message><location filename="../algorithms/common/framework/crs_parameters.py"/>
  <source>A .wkt or .prj file that holds the CRS. Give either the CRS or the file.</source>
  <translation>Un fichier .wkt ou .prj contenant le SCR. Indiquez soit le SCR, soit le fichier.</translation>
</message>
<message><location filename="../algorithms/common/framework/crs_parameters.py"/>
  <source>“{label}” is given twice, as a CRS and as a file. Clear one of them.</source>
  <translation>« {label} » est indiqué deux fois, comme SCR et comme fichier. Effacez l’un des deux.</translation>
</message>
<message><location filename="../algorithms/common/framework/crs_parameters.py"/>
  <source>“{label}” is needed. Choose a CRS, or a file that holds one.</source>
  <translation>Le paramètre « {label} » est requis. Choisissez un SCR, ou un fichier qui en contient un.</translation>
</message>
<message><location filename="../algorithms/common/framework/design_options.py"/>
  <source>Family</source>
  <translation>Famille</translation>
</message>
<message><location filename="../algorithms/common/framework/design_options.py"/>
  <source>Criterion</source>
  <translation>Critère</translation>
</message>
<message><location filename="../algorithms/common/framework/design_options.py"/>
  <source>Order of the polynomial (2 to 20; 0 is automatic)</source>
  <translation>Ordre du polynôme (2 à 20 ; 0 pour automatique)</translation>
</message>
<message><location filename="../algorithms/common/framework/design_options.py"/>
  <source>A higher order follows the outline more closely, but serves less far beyond it. Automatic picks the lowest that meets the tolerance, or else the one where gains level off.</source>
  <translation>Un ordre plus élevé épouse mieux le contour, mais reste utilisable moins loin au-delà. Le choix automatique retient le plus bas qui respecte la tolérance, ou à défaut celui où le gain plafonne.</translation>
</message>
<message><location filename="../algorithms/common/framework/design_options.py"/>
  <source>Name of the CRS</source>
  <translation>Nom du SCR</translation>
</message>
<message><location filename="../algorithms/common/framework/design_options.py"/>
  <source>The name that QGIS will show. By default it is made from the layer's.</source>
  <translation>Le nom que QGIS affichera. Par défaut, il est tiré de celui de la couche.</translation>
</message>
<message><location filename="../algorithms/common/framework/design_options.py"/>
  <source>Round the parameters for publication (standard families and Laborde)</source>
  <translation>Arrondir les paramètres pour publication (projections classiques et Laborde)</translation>
</message>
<message><location filename="../algorithms/common/framework/design_options.py"/>
  <source>Angles on multiples of 3′, the azimuth in whole degrees and the scale to six decimals.</source>
  <translation>Les angles à un multiple de 3′, l’azimut au degré et le facteur d’échelle à six décimales.</translation>
</message>
<message><location filename="../algorithms/common/framework/design_options.py"/>
  <source>Unit of the grid</source>
  <translation>Unité de la projection</translation>
</message>
<message><location filename="../algorithms/common/framework/design_options.py"/>
  <source>The unit of the coordinates and of the false origin.</source>
  <translation>L’unité des coordonnées et des constantes d’origine.</translation>
</message>
<message><location filename="../algorithms/common/framework/design_options.py"/>
  <source>Leave it empty to have it chosen for you.</source>
  <translation>Laissez vide pour un choix automatique.</translation>
</message>
<message><location filename="../algorithms/common/framework/design_options.py"/>
  <source>The coordinate given to the origin. By default it is round and keeps the area's positive.</source>
  <translation>La coordonnée attribuée à l’origine. Par défaut, une valeur ronde qui rend positives celles de la zone.</translation>
</message>
<message><location filename="../algorithms/common/framework/design_options.py"/>
  <source>Longitude of origin (° east of Greenwich)</source>
  <translation>Longitude d’origine (° à l’est de Greenwich)</translation>
</message>
<message><location filename="../algorithms/common/framework/design_options.py"/>
  <source>Latitude of origin (° north)</source>
  <translation>Latitude d’origine (° nord)</translation>
</message>
<message><location filename="../algorithms/common/framework/design_options.py"/>
  <source>False easting (in the grid's unit)</source>
  <translation>Constante Est (dans l’unité de la projection)</translation>
</message>
<message><location filename="../algorithms/common/framework/design_options.py"/>
  <source>False northing (in the grid's unit)</source>
  <translation>Constante Nord (dans l’unité de la projection)</translation>
</message>
<message><location filename="../algorithms/common/framework/design_options.py"/>
  <source>Convergence (°; grid bearing = azimuth − this)</source>
  <translation>Convergence des méridiens (° ; gisement = azimut − convergence)</translation>
</message>
<message><location filename="../algorithms/common/framework/design_options.py"/>
  <source>The angle clockwise from true to grid north, at the origin if you give one, or else at the centre.</source>
  <translation>L’angle du nord géographique au nord du quadrillage, dans le sens horaire, à l’origine si vous en donnez une, sinon au centre.</translation>
</message>
<message><location filename="../algorithms/common/framework/design_options.py"/>
  <source>Name field</source>
  <translation>Champ du nom</translation>
</message>
<message><location filename="../algorithms/common/framework/design_options.py"/>
  <source>The first feature's value ends the CRS's name. With “iterate over features”, it names each grid.</source>
  <translation>La valeur de la première entité termine le nom du SCR. En itérant sur les entités, elle nomme chaque projection.</translation>
</message>
<message><location filename="../algorithms/common/framework/design_options.py"/>
  <source>Base of the polynomial</source>
  <translation>Base du polynôme</translation>
</message>
<message><location filename="../algorithms/common/framework/design_options.py"/>
  <source>The standard projection that the polynomial reshapes. Reilly used Mercator's.</source>
  <translation>La projection classique que le polynôme corrige. Reilly a utilisé celle de Mercator.</translation>
</message>
<message><location filename="../algorithms/common/framework/design_options.py"/>
  <source>Hold the cubic's A at zero</source>
  <translation>Fixer à zéro le A de la cubique</translation>
</message>
<message><location filename="../algorithms/common/framework/design_options.py"/>
  <source>Ansermet's own case, in which the lines of equal scale lie diagonally.</source>
  <translation>Le cas traité par Ansermet, où les isomètres sont orientées en diagonale.</translation>
</message>
<message><location filename="../algorithms/common/framework/design_options.py"/>
  <source>Keep to the agencies' conventions (standard families)</source>
  <translation>Respecter les conventions des organismes officiels (familles classiques)</translation>
</message>
<message><location filename="../algorithms/common/framework/design_options.py"/>
  <source>Weight of the area (%)</source>
  <translation>Poids de la superficie (%)</translation>
</message>
<message><location filename="../algorithms/common/framework/design_options.py"/>
  <source>Scale factor to hold</source>
  <translation>Facteur d’échelle à fixer</translation>
</message>
<message><location filename="../algorithms/common/framework/design_options.py"/>
  <source>At the origin, such as 1.000045. The rest is fitted to it. A polynomial has none.</source>
  <translation>À l’origine, par exemple 1.000045. Le reste est ajusté en conséquence. Un polynôme n’en a pas.</translation>
</message>
<message><location filename="../algorithms/common/framework/design_options.py"/>
  <source>Azimuth to hold (° clockwise from north)</source>
  <translation>Azimut à fixer (° depuis le nord, sens horaire)</translation>
</message>
<message><location filename="../algorithms/common/framework/design_options.py"/>
  <source>The direction of the axis at the origin, for the oblique Mercator, Laborde's projection or the cubic.</source>
  <translation>La direction de l’axe à l’origine, pour la Mercator oblique, la projection de Laborde ou la cubique.</translation>
</message>
<message><location filename="../algorithms/common/framework/design_options.py"/>
  <source>Largest chord correction (″/km; free-form)</source>
  <translation>Réduction à la corde maximale (″/km ; forme libre)</translation>
</message>
<message><location filename="../algorithms/common/framework/design_options.py"/>
  <source>A lower bound keeps bearings simpler, and a higher one lets the scale follow the coast more closely. Empty is 2.5, or that of the polynomial of order 6 if it is larger. A UTM zone has 0.85 at its edge.</source>
  <translation>Une borne plus basse simplifie les gisements ; une borne plus haute laisse l’échelle mieux suivre la côte. Vide : 2.5, ou celle du polynôme d’ordre 6 si elle est plus grande. Un fuseau UTM atteint 0.85 à son bord.</translation>
</message>
<message><location filename="../algorithms/common/framework/design_options.py"/>
  <source>Accuracy of the grid file (mm; free-form)</source>
  <translation>Précision du fichier de grille (mm ; forme libre)</translation>
</message>
<message><location filename="../algorithms/common/framework/design_options.py"/>
  <source>The most by which the file may depart from the formula on the area. More gives a smaller file. Empty is 1, or up to 4 for a very large area.</source>
  <translation>Le plus grand écart admis entre le fichier et la formule sur la zone. Une valeur plus grande donne un fichier plus petit. Vide : 1, ou jusqu’à 4 pour une zone très étendue.</translation>
</message>
<message><location filename="../algorithms/common/framework/design_options.py"/>
  <source>Isoscale grid for {name}</source>
  <translation>Projection Isoscale pour {name}</translation>
</message>
<message><location filename="../algorithms/common/framework/design_options.py"/>
  <source>Isoscale grid</source>
  <translation>Projection Isoscale</translation>
</message>
<message><location filename="../algorithms/common/framework/extent.py"/>
  <source>The extent is empty. Give it as xmin, xmax, ymin, ymax, or leave it out.</source>
  <translation>L’emprise est vide. Indiquez-la sous la forme xmin, xmax, ymin, ymax, ou omettez-la.</translation>
</message>
<message><location filename="../algorithms/common/framework/feature_transform.py"/>
  <source>Longest edge (m)</source>
  <translation>Longueur maximale des segments (m)</translation>
</message>
<message><location filename="../algorithms/common/framework/feature_transform.py"/>
  <source>A straight edge bends in another CRS. Longer edges get extra vertices first, so that they follow the bend. Leave empty to move only the vertices that are there.</source>
  <translation>Un segment droit se courbe dans un autre SCR. Les segments plus longs sont d’abord densifiés pour suivre cette courbure. Laissez vide pour ne déplacer que les sommets existants.</translation>
</message>
<message><location filename="../algorithms/common/framework/feature_transform.py"/>
  <source>Stop with an error</source>
  <translation>S’arrêter sur une erreur</translation>
</message>
<message><location filename="../algorithms/common/framework/feature_transform.py"/>
  <source>Keep them, without a geometry</source>
  <translation>Les conserver, sans géométrie</translation>
</message>
<message><location filename="../algorithms/common/framework/feature_transform.py"/>
  <source>Leave them out</source>
  <translation>Les écarter</translation>
</message>
<message><location filename="../algorithms/common/framework/feature_transform.py"/>
  <source>Features outside the valid range</source>
  <translation>Entités hors du domaine de validité</translation>
</message>
<message><location filename="../algorithms/common/framework/feature_transform.py"/>
  <source>What to do with a feature that has a vertex which cannot be converted. The log counts and lists them.</source>
  <translation>Que faire d’une entité dont un sommet ne peut pas être converti. Le journal en donne le nombre et la liste.</translation>
</message>
<message><location filename="../algorithms/common/framework/feature_transform.py"/>
  <source>The layer “{name}”, or its selection, has no features.</source>
  <translation>La couche « {name} », ou sa sélection, ne contient aucune entité.</translation>
</message>
<message><location filename="../algorithms/common/framework/feature_transform.py"/>
  <source>Every feature reaches outside the range in which the conversion is valid. Check that the layer's CRS is the right one for its coordinates, or clip the layer to the area that the target is made for.</source>
  <translation>Toutes les entités sortent du domaine de validité de la conversion. Vérifiez que le SCR de la couche correspond à ses coordonnées, ou découpez la couche selon la zone pour laquelle le SCR cible est conçu.</translation>
</message>
<message><location filename="../algorithms/common/framework/feature_transform.py"/>
  <source>{count} of {total} features reach outside the range in which the conversion is valid (ids {ids}). Clip the layer, or choose under “{label}” to keep or leave them.</source>
  <translation>Entités sortant du domaine de validité de la conversion : {count} sur {total} (identifiants {ids}). Découpez la couche, ou choisissez dans « {label} » de les conserver ou de les écarter.</translation>
</message>
<message><location filename="../algorithms/common/framework/feature_transform.py"/>
  <source>{count} of {total} features reach outside the valid range and are left out: ids {ids}.</source>
  <translation>Entités écartées car elles sortent du domaine de validité : {count} sur {total} (identifiants {ids}).</translation>
</message>
<message><location filename="../algorithms/common/framework/feature_transform.py"/>
  <source>{count} of {total} features reach outside the valid range and lost their geometry: ids {ids}.</source>
  <translation>Entités privées de leur géométrie car elles sortent du domaine de validité : {count} sur {total} (identifiants {ids}).</translation>
</message>
<message><location filename="../algorithms/common/framework/feature_transform.py"/>
  <source>Feature {id} would get over 20 million vertices. Make “{label}” larger.</source>
  <translation>L’entité {id} dépasserait 20 millions de sommets. Augmentez « {label} ».</translation>
</message>
<message><location filename="../algorithms/common/framework/height_parameters.py"/>
  <source>Unit of heights</source>
  <translation>Unité des hauteurs</translation>
</message>
<message><location filename="../algorithms/common/framework/height_parameters.py"/>
  <source>Height field</source>
  <translation>Champ de hauteur</translation>
</message>
<message><location filename="../algorithms/common/framework/height_parameters.py"/>
  <source>The field with each feature's height. With no field, terrain model or constant, Z values are used.</source>
  <translation>Le champ donnant la hauteur de chaque entité. Sans champ, MNT ni constante, les valeurs Z sont utilisées.</translation>
</message>
<message><location filename="../algorithms/common/framework/height_parameters.py"/>
  <source>Terrain model (DEM)</source>
  <translation>Modèle numérique de terrain (MNT)</translation>
</message>
<message><location filename="../algorithms/common/framework/height_parameters.py"/>
  <source>A raster of ground heights, in any CRS. With heights, results refer to distances on the ground.</source>
  <translation>Un raster des altitudes du terrain, dans un SCR quelconque. Avec des hauteurs, les résultats se rapportent aux distances au sol.</translation>
</message>
<message><location filename="../algorithms/common/framework/height_parameters.py"/>
  <source>Band of the terrain model</source>
  <translation>Bande du MNT</translation>
</message>
<message><location filename="../algorithms/common/framework/height_parameters.py"/>
  <source>The band that holds the heights.</source>
  <translation>La bande qui contient les hauteurs.</translation>
</message>
<message><location filename="../algorithms/common/framework/height_parameters.py"/>
  <source>Constant height (in the unit of heights)</source>
  <translation>Hauteur constante (dans l’unité des hauteurs)</translation>
</message>
<message><location filename="../algorithms/common/framework/height_parameters.py"/>
  <source>One height for everything, in place of a terrain model. 100 m changes the scale by 15.7 ppm.</source>
  <translation>Une seule hauteur pour l’ensemble, à la place d’un MNT. 100 m modifient l’échelle de 15.7 ppm.</translation>
</message>
<message><location filename="../algorithms/common/framework/height_parameters.py"/>
  <source>By default, the unit that the terrain model or the layer's vertical CRS states, or else metres. A unit that you choose wins.</source>
  <translation>Par défaut, l’unité que déclare le modèle de terrain ou le SCR vertical de la couche, sinon le mètre. L’unité que vous choisissez l’emporte.</translation>
</message>
<message><location filename="../algorithms/common/framework/height_parameters.py"/>
  <source>Built-in geoid</source>
  <translation>Géoïde intégré</translation>
</message>
<message><location filename="../algorithms/common/framework/height_parameters.py"/>
  <source>None</source>
  <translation>Aucun</translation>
</message>
<message><location filename="../algorithms/common/framework/height_parameters.py"/>
  <source>For heights above sea level. EGM96 covers the world, and is good to about a metre, which is 0.16 ppm.</source>
  <translation>Pour des altitudes. EGM96 couvre le monde entier, à environ un mètre près, soit 0.16 ppm.</translation>
</message>
<message><location filename="../algorithms/common/framework/height_parameters.py"/>
  <source>Geoid model</source>
  <translation>Modèle de géoïde</translation>
</message>
<message><location filename="../algorithms/common/framework/height_parameters.py"/>
  <source>A raster of the geoid's height above the ellipsoid, which is added to heights above sea level. It is in metres unless it states another unit.</source>
  <translation>Un raster de la hauteur du géoïde au-dessus de l’ellipsoïde, qui s’ajoute aux altitudes. Il est en mètres, sauf s’il déclare une autre unité.</translation>
</message>
<message><location filename="../algorithms/common/framework/height_parameters.py"/>
  <source>Constant geoid height (m)</source>
  <translation>Ondulation constante du géoïde (m)</translation>
</message>
<message><location filename="../algorithms/common/framework/height_parameters.py"/>
  <source>The height of sea level above the ellipsoid, which is added to the heights: about −30 in the eastern United States and 50 in Switzerland. Give 0 if the heights are ellipsoidal already.</source>
  <translation>La hauteur du niveau de la mer au-dessus de l’ellipsoïde, qui s’ajoute aux altitudes : environ −30 dans l’est des États-Unis et 50 en Suisse. Indiquez 0 si les hauteurs sont déjà ellipsoïdales.</translation>
</message>
<message><location filename="../algorithms/common/framework/height_parameters.py"/>
  <source>Heights from Z</source>
  <translation>Hauteurs tirées de Z</translation>
</message>
<message><location filename="../algorithms/common/framework/height_parameters.py"/>
  <source>Take the heights from the layer's own Z, in place of a terrain model. Each point of a corridor takes the height of the nearest point of the line, so the grid matches distances at the rails or on the road.</source>
  <translation>Prend les hauteurs dans le Z de la couche, au lieu d’un modèle de terrain. Chaque point d’un corridor reçoit la hauteur du point le plus proche de la ligne : la projection respecte ainsi les distances sur la voie ou sur la chaussée.</translation>
</message>
<message><location filename="../algorithms/common/framework/height_parameters.py"/>
  <source>Heights from Z need a layer of lines. Give one, with the corridor's width.</source>
  <translation>Les hauteurs tirées de Z demandent une couche de lignes. Donnez-en une, avec la largeur du corridor.</translation>
</message>
<message><location filename="../algorithms/common/framework/height_parameters.py"/>
  <source>A geoid is given but no heights. Give them too: a constant 0 stands for sea level.</source>
  <translation>Un géoïde est indiqué, mais pas de hauteurs. Indiquez-les aussi : une constante de 0 représente le niveau de la mer.</translation>
</message>
<message><location filename="../algorithms/common/framework/height_parameters.py"/>
  <source>Heights: {source}.</source>
  <translation>Hauteurs : {source}.</translation>
</message>
<message><location filename="../algorithms/common/framework/job.py"/>
  <source>Both “{first}” and “{second}” are given. Clear one of them.</source>
  <translation>Les paramètres « {first} » et « {second} » sont tous deux renseignés. Effacez l’un des deux.</translation>
</message>
<message><location filename="../algorithms/common/framework/job.py"/>
  <source>“{label}” needs a number, not “{value}”.</source>
  <translation>« {label} » attend un nombre, et non « {value} ».</translation>
</message>
<message><location filename="../algorithms/common/framework/job.py"/>
  <source>“{label}” cannot be {value:g}, which is outside its range.</source>
  <translation>« {label} » ne peut pas valoir {value:g}, qui est hors de sa plage.</translation>
</message>
<message><location filename="../algorithms/common/framework/job.py"/>
  <source>“{label}” needs the position of a choice, from 0 to {last}, not “{value}”.</source>
  <translation>« {label} » attend le rang d’un choix, de 0 à {last}, et non « {value} ».</translation>
</message>
<message><location filename="../algorithms/common/framework/job.py"/>
  <source>“{label}” needs true or false, not “{value}”.</source>
  <translation>« {label} » attend true ou false, et non « {value} ».</translation>
</message>
<message><location filename="../algorithms/common/framework/job.py"/>
  <source>The layer for “{label}” could not be opened.</source>
  <translation>Impossible d’ouvrir la couche du paramètre « {label} ».</translation>
</message>
<message><location filename="../algorithms/common/framework/job.py"/>
  <source>The expression for “{label}” fails: {reason}</source>
  <translation>L’expression de « {label} » échoue : {reason}</translation>
</message>
<message><location filename="../algorithms/common/framework/local_crs_files.py"/>
  <source>ESRI .prj file (for a similarity)</source>
  <translation>Fichier .prj ESRI (pour une similitude)</translation>
</message>
<message><location filename="../algorithms/common/framework/local_crs_files.py"/>
  <source>PRJ files (*.prj)</source>
  <translation>Fichiers PRJ (*.prj)</translation>
</message>
<message><location filename="../algorithms/common/framework/local_crs_files.py"/>
  <source>The grid as a standard projection, for Shapefiles, ArcGIS, CAD and controllers. Where none is exact, one is fitted to 1 mm over the site, and the log says so.</source>
  <translation>Le système sous forme de projection classique, pour les Shapefiles, ArcGIS, la DAO et les carnets de terrain. Si aucune n’est exacte, une projection est ajustée à 1 mm près sur le chantier, et le journal le signale.</translation>
</message>
<message><location filename="../algorithms/common/framework/local_crs_files.py"/>
  <source>A .prj file would lose the base's own transformation to WGS 84. Leave the .prj file out, or choose the base by its EPSG code.</source>
  <translation>Un fichier .prj perdrait la transformation vers WGS 84 propre à la base. Renoncez au fichier .prj, ou choisissez la base par son code EPSG.</translation>
</message>
<message><location filename="../algorithms/common/framework/local_crs_files.py"/>
  <source>No .prj file holds this grid exactly, so one must be fitted over the site. Give the site's extent.</source>
  <translation>Aucun fichier .prj ne décrit exactement ce système : il faut en ajuster un sur le chantier. Indiquez l’emprise du chantier.</translation>
</message>
<message><location filename="../algorithms/common/framework/local_crs_files.py"/>
  <source>The .prj file holds the grid exactly.</source>
  <translation>Le fichier .prj décrit exactement le système.</translation>
</message>
<message><location filename="../algorithms/common/framework/outputs.py"/>
  <source>“{label}” needs a destination.</source>
  <translation>Il faut une destination pour « {label} ».</translation>
</message>
<message><location filename="../algorithms/common/framework/outputs.py"/>
  <source>{path} exists already, and may hold other layers. Choose a new name.</source>
  <translation>{path} existe déjà et peut contenir d’autres couches. Choisissez un nouveau nom.</translation>
</message>
<message><location filename="../algorithms/common/framework/outputs.py"/>
  <source>{name} holds several layers. They are kept, and the result is its layer “{table}”.</source>
  <translation>{name} contient plusieurs couches. Elles sont conservées, et le résultat est sa couche « {table} ».</translation>
</message>
<message><location filename="../algorithms/common/framework/outputs.py"/>
  <source>“{label}” would overwrite {path}, which belongs to the input “{other}”. Choose another name.</source>
  <translation>« {label} » écraserait {path}, qui appartient à l’entrée « {other} ». Choisissez un autre nom.</translation>
</message>
<message><location filename="../algorithms/common/framework/outputs.py"/>
  <source>“{label}” and “{other}” would both be written to {path}. Give each its own name.</source>
  <translation>Les sorties « {label} » et « {other} » seraient toutes deux écrites dans {path}. Donnez un nom à chacune.</translation>
</message>
<message><location filename="../algorithms/common/framework/outputs.py"/>
  <source>The CRS of {name} is in {name}.aux.xml. Keep the two files together.</source>
  <translation>Le SCR de {name} est dans {name}.aux.xml. Conservez les deux fichiers ensemble.</translation>
</message>
<message><location filename="../algorithms/common/framework/outputs.py"/>
  <source>{name} gets no .qml style file, which would apply to {other} too.</source>
  <translation>{name} ne reçoit pas de fichier de style .qml, qui s’appliquerait aussi à {other}.</translation>
</message>
<message><location filename="../algorithms/common/framework/parameters.py"/>
  <source>Metres</source>
  <translation>Mètres</translation>
</message>
<message><location filename="../algorithms/common/framework/parameters.py"/>
  <source>Feet</source>
  <translation>Pieds</translation>
</message>
<message><location filename="../algorithms/common/framework/parameters.py"/>
  <source>US survey feet</source>
  <translation>Pieds US</translation>
</message>
<message><location filename="../algorithms/common/framework/parameters.py"/>
  <source>CRS file</source>
  <translation>Fichier du SCR</translation>
</message>
<message><location filename="../algorithms/common/framework/parameters.py"/>
  <source>WKT files (*.wkt)</source>
  <translation>Fichiers WKT (*.wkt)</translation>
</message>
<message><location filename="../algorithms/common/framework/parameters.py"/>
  <source>Report</source>
  <translation>Rapport</translation>
</message>
<message><location filename="../algorithms/common/framework/parameters.py"/>
  <source>HTML files (*.html)</source>
  <translation>Fichiers HTML (*.html)</translation>
</message>
<message><location filename="../algorithms/common/framework/parameters.py"/>
  <source>CRS, as WKT</source>
  <translation>SCR, en WKT</translation>
</message>
<message><location filename="../algorithms/common/framework/parameters.py"/>
  <source>PROJ pipeline</source>
  <translation>Pipeline PROJ</translation>
</message>
<message><location filename="../algorithms/common/framework/point_files.py"/>
  <source>Point files (*.txt *.pnt)</source>
  <translation>Fichiers de points (*.txt *.pnt)</translation>
</message>
<message><location filename="../algorithms/common/framework/point_files.py"/>
  <source>A surveyor's point file (PNEZD or PENZD) or a table of coordinates is read directly: choose its layout or its columns. Saved as text, it keeps its layout, names and descriptions; saved as DXF, it shows them.</source>
  <translation>Un fichier de points de géomètre (PNEZD ou PENZD) ou une table de coordonnées est lu directement : choisissez sa disposition ou ses colonnes. Enregistré en texte, il garde sa disposition, ses noms et ses descriptions ; enregistré en DXF, il les affiche.</translation>
</message>
<message><location filename="../algorithms/common/framework/point_files.py"/>
  <source>A layer, or a table whose columns are chosen under the advanced parameters</source>
  <translation>Une couche, ou un tableau dont les colonnes se choisissent dans les paramètres avancés</translation>
</message>
<message><location filename="../algorithms/common/framework/point_files.py"/>
  <source>PNEZD: point, northing, easting, elevation, description</source>
  <translation>PNEZD : point, Nord, Est, altitude, description</translation>
</message>
<message><location filename="../algorithms/common/framework/point_files.py"/>
  <source>PENZD: point, easting, northing, elevation, description</source>
  <translation>PENZD : point, Est, Nord, altitude, description</translation>
</message>
<message><location filename="../algorithms/common/framework/point_files.py"/>
  <source>Layout of a point file</source>
  <translation>Disposition du fichier de points</translation>
</message>
<message><location filename="../algorithms/common/framework/point_files.py"/>
  <source>A point file does not say which coordinate comes first, so you must. Only X and Y are needed.</source>
  <translation>Un fichier de points ne dit pas quelle coordonnée vient en premier : c’est à vous de l’indiquer. Seuls X et Y sont nécessaires.</translation>
</message>
<message><location filename="../algorithms/common/framework/point_files.py"/>
  <source>For a table of coordinates: a column's name, or its number from 1.</source>
  <translation>Pour une table de coordonnées : le nom d’une colonne, ou son numéro à partir de 1.</translation>
</message>
<message><location filename="../algorithms/common/framework/point_files.py"/>
  <source>Column of X (easting or longitude)</source>
  <translation>Colonne des X (Est ou longitude)</translation>
</message>
<message><location filename="../algorithms/common/framework/point_files.py"/>
  <source>Column of Y (northing or latitude)</source>
  <translation>Colonne des Y (Nord ou latitude)</translation>
</message>
<message><location filename="../algorithms/common/framework/point_files.py"/>
  <source>Column of elevations</source>
  <translation>Colonne des altitudes</translation>
</message>
<message><location filename="../algorithms/common/framework/point_files.py"/>
  <source>Column of point names</source>
  <translation>Colonne des noms de points</translation>
</message>
<message><location filename="../algorithms/common/framework/point_files.py"/>
  <source>Names the points in a DXF drawing, and in messages.</source>
  <translation>Nomme les points dans un dessin DXF et dans les messages.</translation>
</message>
<message><location filename="../algorithms/common/framework/point_files.py"/>
  <source>A table needs both “{first}” and “{second}”.</source>
  <translation>Une table demande à la fois « {first} » et « {second} ».</translation>
</message>
<message><location filename="../algorithms/common/framework/point_files.py"/>
  <source>“{name}” is a table without geometry, or could not be opened as a layer. For a point file, choose “{label}” or the columns of its coordinates.</source>
  <translation>« {name} » est une table sans géométrie, ou n’a pas pu être ouvert comme couche. Pour un fichier de points, choisissez « {label} » ou les colonnes de ses coordonnées.</translation>
</message>
<message><location filename="../algorithms/common/framework/point_files.py"/>
  <source>“{label}” is for a layer of single points. Clear it.</source>
  <translation>« {label} » ne sert que pour une couche de points simples. Videz ce paramètre.</translation>
</message>
<message><location filename="../algorithms/common/framework/point_files.py"/>
  <source>A table keeps no CRS. Theirs is {crs}.</source>
  <translation>Une table ne conserve pas de SCR. Le leur est {crs}.</translation>
</message>
<message><location filename="../algorithms/common/framework/residuals.py"/>
  <source>Residuals</source>
  <translation>Résidus</translation>
</message>
<message><location filename="../algorithms/common/framework/residuals.py"/>
  <source>The common points, drawn with arrows from the given to the fitted position, and the statistics of each.</source>
  <translation>Les points communs, avec des flèches allant de la position donnée à la position ajustée, et les statistiques de chacun.</translation>
</message>
<message><location filename="../algorithms/common/framework/residuals.py"/>
  <source>A page with the parameters, their accuracy, the residuals and the checks.</source>
  <translation>Une page avec les paramètres, leur précision, les résidus et les contrôles.</translation>
</message>
<message><location filename="../algorithms/common/framework/residuals.py"/>
  <source>RMS of the residuals (m)</source>
  <translation>EMQ des résidus (m)</translation>
</message>
<message><location filename="../algorithms/common/framework/residuals.py"/>
  <source>RMS at points left out in turn (m)</source>
  <translation>EMQ en validation croisée (m)</translation>
</message>
<message><location filename="../algorithms/common/framework/residuals.py"/>
  <source>Point</source>
  <translation>Point</translation>
</message>
<message><location filename="../algorithms/common/framework/residuals.py"/>
  <source>Residual east, fitted − given (m)</source>
  <translation>Résidu est, ajusté − donné (m)</translation>
</message>
<message><location filename="../algorithms/common/framework/residuals.py"/>
  <source>Residual north, fitted − given (m)</source>
  <translation>Résidu nord, ajusté − donné (m)</translation>
</message>
<message><location filename="../algorithms/common/framework/residuals.py"/>
  <source>Residual up, fitted − given (m)</source>
  <translation>Résidu vertical, ajusté − donné (m)</translation>
</message>
<message><location filename="../algorithms/common/framework/residuals.py"/>
  <source>Length of the residual (m)</source>
  <translation>Norme du résidu (m)</translation>
</message>
<message><location filename="../algorithms/common/framework/residuals.py"/>
  <source>Error when left out of the fit (m)</source>
  <translation>Écart du point exclu de l’ajustement (m)</translation>
</message>
<message><location filename="../algorithms/common/framework/residuals.py"/>
  <source>Redundancy number (0 to 1)</source>
  <translation>Redondance partielle (0 à 1)</translation>
</message>
<message><location filename="../algorithms/common/framework/residuals.py"/>
  <source>Chance of so large an error</source>
  <translation>Probabilité d’un écart aussi grand</translation>
</message>
<message><location filename="../algorithms/common/framework/residuals.py"/>
  <source>Outlier (1) or not (0)</source>
  <translation>Point aberrant (1) ou non (0)</translation>
</message>
<message><location filename="../algorithms/common/framework/residuals.py"/>
  <source>Left out as asked (1) or not (0)</source>
  <translation>Écarté à votre demande (1) ou non (0)</translation>
</message>
<message><location filename="../algorithms/common/framework/sinks.py"/>
  <source>Features could not be written to “{label}”: {reason}</source>
  <translation>Impossible d’écrire des entités dans « {label} » : {reason}</translation>
</message>
<message><location filename="../algorithms/common/framework/sinks.py"/>
  <source>{name} cannot keep the names of these fields: {fields}.</source>
  <translation>{name} ne peut pas conserver le nom de ces champs : {fields}.</translation>
</message>
<message><location filename="../algorithms/common/framework/sinks.py"/>
  <source>A {format} file would cut text at {length} bytes, and “{text}…” is longer. Save as a GeoPackage (.gpkg).</source>
  <translation>Un fichier {format} couperait le texte à {length} octets, et « {text}… » est plus long. Enregistrez en GeoPackage (.gpkg).</translation>
</message>
<message><location filename="../algorithms/common/framework/sinks.py"/>
  <source>FlatGeobuf drops features without a geometry. Save as a GeoPackage (.gpkg).</source>
  <translation>FlatGeobuf supprime les entités sans géométrie. Enregistrez en GeoPackage (.gpkg).</translation>
</message>
<message><location filename="../algorithms/common/framework/sinks.py"/>
  <source>{name} reads back with {count} of its {total} features, so nothing was kept.</source>
  <translation>À la relecture, {name} contient {count} de ses {total} entités : rien n’a été conservé.</translation>
</message>
<message><location filename="../algorithms/common/framework/sinks.py"/>
  <source>The new coordinates are in these columns of {name}: {columns}.</source>
  <translation>Les nouvelles coordonnées sont dans ces colonnes de {name} : {columns}.</translation>
</message>
<message><location filename="../algorithms/common/framework/sinks.py"/>
  <source>{name} is a plain table: it keeps no CRS and no geometry.</source>
  <translation>{name} est une simple table : elle ne conserve ni SCR ni géométrie.</translation>
</message>
<message><location filename="../algorithms/common/framework/sinks.py"/>
  <source>Pipelines in {name} lack their first +, which would make a formula and which PROJ does not need.</source>
  <translation>Dans {name}, les pipelines n’ont pas leur premier +, qui en ferait des formules et dont PROJ n’a pas besoin.</translation>
</message>
<message><location filename="../algorithms/common/framework/sinks.py"/>
  <source>Cells of {name} that got an apostrophe in front, so that a spreadsheet does not run them as formulas: {count}. An .xlsx file or a GeoPackage keeps them as they are.</source>
  <translation>Cellules de {name} précédées d’une apostrophe, pour qu’un tableur ne les exécute pas comme des formules : {count}. Un fichier .xlsx ou un GeoPackage les conserve telles quelles.</translation>
</message>
<message><location filename="../algorithms/common/framework/sinks.py"/>
  <source>{name} is a drawing: it keeps the geometry, but no attributes and no CRS.</source>
  <translation>{name} est un dessin : il conserve la géométrie, mais ni les attributs ni le SCR.</translation>
</message>
<message><location filename="../algorithms/common/framework/sinks.py"/>
  <source>{name} shows names, elevations and descriptions as text. It keeps no other column and no CRS.</source>
  <translation>{name} affiche les noms, les altitudes et les descriptions sous forme de texte. Il ne conserve ni les autres colonnes ni le SCR.</translation>
</message>
<message><location filename="../algorithms/common/framework/sinks.py"/>
  <source>“{label}” is a table without geometry, so it makes no drawing. Save as CSV or as a GeoPackage.</source>
  <translation>« {label} » est une table sans géométrie : elle ne donne pas de dessin. Enregistrez en CSV ou en GeoPackage.</translation>
</message>
<message><location filename="../algorithms/common/framework/site_parameters.py"/>
  <source>Area</source>
  <translation>Zone</translation>
</message>
<message><location filename="../algorithms/common/framework/site_parameters.py"/>
  <source>The land that the grid must serve: polygons, or lines with a corridor width, or points.</source>
  <translation>Le territoire que la projection doit couvrir : des polygones, des lignes avec une largeur de corridor, ou des points.</translation>
</message>
<message><location filename="../algorithms/common/framework/site_parameters.py"/>
  <source>Corridor width, for lines (m)</source>
  <translation>Largeur du corridor, pour des lignes (m)</translation>
</message>
<message><location filename="../algorithms/common/framework/site_parameters.py"/>
  <source>The full width of the strip along a railway, road or pipeline.</source>
  <translation>La largeur totale de la bande le long d’une voie ferrée, d’une route ou d’une canalisation.</translation>
</message>
<message><location filename="../algorithms/common/framework/site_parameters.py"/>
  <source>Tolerance (ppm)</source>
  <translation>Tolérance (ppm)</translation>
</message>
<message><location filename="../algorithms/common/framework/site_parameters.py"/>
  <source>The scale error that you can ignore. 20 ppm is 20 mm in a kilometre, or 1 part in 50,000.</source>
  <translation>L’altération linéaire que vous pouvez négliger. 20 ppm font 20 mm par kilomètre, soit 1/50 000.</translation>
</message>
<message><location filename="../algorithms/common/framework/site_parameters.py"/>
  <source>Height field, for points</source>
  <translation>Champ de hauteur, pour des points</translation>
</message>
<message><location filename="../algorithms/common/framework/site_parameters.py"/>
  <source>Where the area is a set of points: the field with each one's height, in place of a terrain model.</source>
  <translation>Si la zone est un semis de points : le champ donnant la hauteur de chacun, à la place d’un MNT.</translation>
</message>
<message><location filename="../algorithms/common/framework/site_parameters.py"/>
  <source>Weight field</source>
  <translation>Champ de pondération</translation>
</message>
<message><location filename="../algorithms/common/framework/site_parameters.py"/>
  <source>How much each square metre of a feature counts (a density, not a total); for points, each point.</source>
  <translation>Le poids de chaque mètre carré d’une entité (une densité, et non un total) ; pour des points, celui de chaque point.</translation>
</message>
<message><location filename="../algorithms/common/framework/site_parameters.py"/>
  <source>Towns</source>
  <translation>Localités</translation>
</message>
<message><location filename="../algorithms/common/framework/site_parameters.py"/>
  <source>Points inside the area where the grid matters most. The maximum still covers the whole area.</source>
  <translation>Les points de la zone où la projection importe le plus. Le maximum porte toujours sur toute la zone.</translation>
</message>
<message><location filename="../algorithms/common/framework/site_parameters.py"/>
  <source>Weight field of the towns</source>
  <translation>Champ de pondération des localités</translation>
</message>
<message><location filename="../algorithms/common/framework/site_parameters.py"/>
  <source>Each town's weight, such as its population. Without it, towns count equally.</source>
  <translation>Le poids de chaque localité, par exemple sa population. À défaut, toutes ont le même poids.</translation>
</message>
<message><location filename="../algorithms/common/framework/site_parameters.py"/>
  <source>Population raster</source>
  <translation>Raster de population</translation>
</message>
<message><location filename="../algorithms/common/framework/site_parameters.py"/>
  <source>A raster whose first band holds each cell's weight, such as people per cell, in place of towns.</source>
  <translation>Un raster dont la première bande donne le poids de chaque cellule, par exemple son nombre d’habitants, à la place des localités.</translation>
</message>
<message><location filename="../algorithms/common/framework/site_parameters.py"/>
  <source>A weight field for towns is given, but no layer of towns.</source>
  <translation>Un champ de pondération des localités est indiqué, mais pas de couche de localités.</translation>
</message>
<message><location filename="../algorithms/common/gis/encoding.py"/>
  <source>The file cannot be read as {encoding}. Choose another encoding in the layer's properties, or save the file as UTF-8.</source>
  <translation>Le fichier ne peut pas être lu en {encoding}. Choisissez un autre encodage dans les propriétés de la couche, ou enregistrez le fichier en UTF-8.</translation>
</message>
<message><location filename="../algorithms/common/gis/fields.py"/>
  <source>“{name}” has no field “{field}”.</source>
  <translation>« {name} » n’a pas de champ « {field} ».</translation>
</message>
<message><location filename="../algorithms/common/gis/files/crs_files.py"/>
  <source>A .prj file can hold a standard projection only. Choose one, or write a .wkt. For CAD, ArcGIS or a controller, pass that to “Export a CRS for CAD and the field” (isoscale:export).</source>
  <translation>Un fichier .prj ne peut décrire qu’une projection classique. Choisissez-en une, ou écrivez un fichier .wkt. Pour la DAO, ArcGIS ou un carnet de terrain, donnez celui-ci à « Exporter un SCR pour la DAO et le terrain » (isoscale:export).</translation>
</message>
<message><location filename="../algorithms/common/gis/files/crs_files.py"/>
  <source>A .prj file cannot hold this projection exactly. Use the .wkt file, another family, or “Export a CRS for CAD and the field” (isoscale:export).</source>
  <translation>Un fichier .prj ne peut pas décrire exactement cette projection. Utilisez le fichier .wkt, une autre famille, ou « Exporter un SCR pour la DAO et le terrain » (isoscale:export).</translation>
</message>
<message><location filename="../algorithms/common/gis/files/drawing.py"/>
  <source>A feature could not be drawn: {reason}</source>
  <translation>Une entité n’a pas pu être dessinée : {reason}</translation>
</message>
<message><location filename="../algorithms/common/gis/files/formats.py"/>
  <source>{refusal} To use this CRS in CAD, ArcGIS or a controller, run “Export a CRS for CAD and the field” (isoscale:export).</source>
  <translation>{refusal} Pour utiliser ce SCR en DAO, dans ArcGIS ou sur un carnet de terrain, lancez « Exporter un SCR pour la DAO et le terrain » (isoscale:export).</translation>
</message>
<message><location filename="../algorithms/common/gis/files/formats.py"/>
  <source>A {format} file cannot hold the CRS “{name}”: it would open in the wrong place. Save as a GeoTIFF (.tif).</source>
  <translation>Un fichier {format} ne peut pas stocker le SCR « {name} » : il s’ouvrirait au mauvais endroit. Enregistrez en GeoTIFF (.tif).</translation>
</message>
<message><location filename="../algorithms/common/gis/files/formats.py"/>
  <source>The CRS “{name}” does not read back from the GeoTIFF. Check that GDAL may write .aux.xml files (the setting GDAL_PAM_ENABLED).</source>
  <translation>Le SCR « {name} » ne peut pas être relu dans le GeoTIFF. Vérifiez que GDAL est autorisé à écrire des fichiers .aux.xml (réglage GDAL_PAM_ENABLED).</translation>
</message>
<message><location filename="../algorithms/common/gis/files/formats.py"/>
  <source>netCDF has no name for the projection of “{name}”. Save as a GeoTIFF (.tif).</source>
  <translation>netCDF n’a pas de nom pour la projection de « {name} ». Enregistrez en GeoTIFF (.tif).</translation>
</message>
<message><location filename="../algorithms/common/gis/files/formats.py"/>
  <source>The raster cannot be written as {name} ({reason}). Save as a GeoTIFF (.tif).</source>
  <translation>Impossible d’écrire le raster sous le nom {name} ({reason}). Enregistrez en GeoTIFF (.tif).</translation>
</message>
<message><location filename="../algorithms/common/gis/files/formats.py"/>
  <source>A {format} file would change the raster's values, its position or its no-data pixels. Save as a GeoTIFF (.tif).</source>
  <translation>Un fichier {format} modifierait les valeurs du raster, sa position ou ses pixels sans données. Enregistrez en GeoTIFF (.tif).</translation>
</message>
<message><location filename="../algorithms/common/gis/files/geopackage.py"/>
  <source>A layer cannot be added to {path}: {reason}</source>
  <translation>Impossible d’ajouter une couche à {path} : {reason}</translation>
</message>
<message><location filename="../algorithms/common/gis/files/staging.py"/>
  <source>{path} is a folder. Give the name of a file.</source>
  <translation>{path} est un dossier. Indiquez un nom de fichier.</translation>
</message>
<message><location filename="../algorithms/common/gis/files/staging.py"/>
  <source>{path} is read-only. Choose another name.</source>
  <translation>{path} est en lecture seule. Choisissez un autre nom.</translation>
</message>
<message><location filename="../algorithms/common/gis/files/staging.py"/>
  <source>Nothing can be written in the folder {path}: {reason}. Choose another folder.</source>
  <translation>Impossible d’écrire dans le dossier {path} : {reason}. Choisissez un autre dossier.</translation>
</message>
<message><location filename="../algorithms/common/gis/files/staging.py"/>
  <source>{path} cannot be written, because {shared} belongs to {other}. Choose another name.</source>
  <translation>Impossible d’écrire {path}, car {shared} appartient à {other}. Choisissez un autre nom.</translation>
</message>
<message><location filename="../algorithms/common/gis/files/staging.py"/>
  <source>{path} cannot be written, because it would replace {other}. Choose another name.</source>
  <translation>Impossible d’écrire {path}, car cela remplacerait {other}. Choisissez un autre nom.</translation>
</message>
<message><location filename="../algorithms/common/gis/files/staging.py"/>
  <source>{path} is a file. Give the name of a folder.</source>
  <translation>{path} est un fichier. Indiquez un nom de dossier.</translation>
</message>
<message><location filename="../algorithms/common/gis/files/staging.py"/>
  <source>{name} is open in QGIS or in another program, or is protected, so it cannot be replaced. Remove its layer from the project, close it elsewhere, or choose another name.</source>
  <translation>{name} est ouvert dans QGIS ou dans un autre programme, ou il est protégé : il ne peut pas être remplacé. Retirez sa couche du projet, fermez-le ailleurs, ou choisissez un autre nom.</translation>
</message>
<message><location filename="../algorithms/common/gis/files/staging.py"/>
  <source>{path} could not be written in full, so nothing was kept. Check the free space on its disk.</source>
  <translation>{path} n’a pas pu être écrit en entier ; rien n’a donc été conservé. Vérifiez l’espace disponible sur son disque.</translation>
</message>
<message><location filename="../algorithms/common/gis/files/vector_files.py"/>
  <source>This layer cannot be written as {name}. Save as a GeoPackage (.gpkg). QGIS says: {reason}</source>
  <translation>Cette couche ne peut pas être écrite sous le nom {name}. Enregistrez en GeoPackage (.gpkg). QGIS indique : {reason}</translation>
</message>
<message><location filename="../algorithms/common/gis/files/vector_files.py"/>
  <source>A {format} file would round the coordinates by more than 0.1 mm, or lose them. Save as a GeoPackage (.gpkg).</source>
  <translation>Un fichier {format} arrondirait les coordonnées de plus de 0.1 mm, ou les perdrait. Enregistrez en GeoPackage (.gpkg).</translation>
</message>
<message><location filename="../algorithms/common/gis/files/vector_files.py"/>
  <source>A {format} file would lose the Z or M values. Drop them first, or save as a GeoPackage (.gpkg).</source>
  <translation>Un fichier {format} perdrait les valeurs Z ou M. Supprimez-les d’abord, ou enregistrez en GeoPackage (.gpkg).</translation>
</message>
<message><location filename="../algorithms/common/gis/files/vector_files.py"/>
  <source>{path} cannot hold the CRS “{name}”. Save as FlatGeobuf (.fgb).</source>
  <translation>{path} ne peut pas stocker le SCR « {name} ». Enregistrez en FlatGeobuf (.fgb).</translation>
</message>
<message><location filename="../algorithms/common/gis/files/vector_files.py"/>
  <source>A {format} file cannot hold the CRS “{name}”: it would open in the wrong place. Save as a GeoPackage (.gpkg), or get a standard form of the CRS from “Export a CRS for CAD and the field”.</source>
  <translation>Un fichier {format} ne peut pas stocker le SCR « {name} » : il s’ouvrirait au mauvais endroit. Enregistrez en GeoPackage (.gpkg), ou obtenez une forme classique du SCR avec « Exporter un SCR pour la DAO et le terrain ».</translation>
</message>
<message><location filename="../algorithms/common/gis/files/vector_files.py"/>
  <source>A {format} file cannot hold the CRS “{name}”: it would open in the wrong place. Save as a GeoPackage (.gpkg).</source>
  <translation>Un fichier {format} ne peut pas stocker le SCR « {name} » : il s’ouvrirait au mauvais endroit. Enregistrez en GeoPackage (.gpkg).</translation>
</message>
<message><location filename="../algorithms/common/gis/files/vector_files.py"/>
  <source>QGIS cannot write this layer as {name} and read it back. End the name with .gpkg, for a GeoPackage.</source>
  <translation>QGIS ne peut pas écrire cette couche sous le nom {name} puis la relire. Terminez le nom par .gpkg pour obtenir un GeoPackage.</translation>
</message>
<message><location filename="../algorithms/common/gis/gdal_calls.py"/>
  <source>Isoscale needs GDAL 3.6 or later, and this QGIS has GDAL {version}. Update QGIS: on macOS, to 3.44 or later.</source>
  <translation>Isoscale exige GDAL 3.6 ou ultérieur, et ce QGIS a GDAL {version}. Mettez QGIS à jour : sous macOS, en version 3.44 ou ultérieure.</translation>
</message>
<message><location filename="../algorithms/common/gis/raster/geoid.py"/>
  <source>EGM96 is the Earth's geoid, and {name} is not on the Earth. Turn EGM96 off.</source>
  <translation>EGM96 est le géoïde de la Terre, et {name} n’est pas sur la Terre. Désactivez EGM96.</translation>
</message>
<message><location filename="../algorithms/common/gis/raster/geoid.py"/>
  <source>EGM96 is not added, since nothing says where the ellipsoid of {name} lies against WGS 84's. Sea level is taken to be on that ellipsoid, as old surveys took it. If you know better, give a geoid height.</source>
  <translation>EGM96 n’est pas ajouté, car rien ne situe l’ellipsoïde de {name} par rapport à celui de WGS 84. Le niveau de la mer est supposé sur cet ellipsoïde, comme dans les levés anciens. Si vous connaissez l’ondulation, indiquez-la.</translation>
</message>
<message><location filename="../algorithms/common/gis/raster/geoid.py"/>
  <source>EGM96 counts from WGS 84's ellipsoid, so it is moved onto that of {name} by the datum's published shift. That can be some metres off in height: 10 m is 1.6 ppm.</source>
  <translation>EGM96 se rapporte à l’ellipsoïde de WGS 84 : il est ramené à celui de {name} par la transformation publiée de ce système. L’écart en hauteur peut atteindre plusieurs mètres : 10 m valent 1.6 ppm.</translation>
</message>
<message><location filename="../algorithms/common/gis/raster/heights.py"/>
  <source>the terrain model “{name}”, in {unit}</source>
  <translation>le MNT « {name} », en {unit}</translation>
</message>
<message><location filename="../algorithms/common/gis/raster/heights.py"/>
  <source>a constant {height:g} {unit}</source>
  <translation>une constante de {height:g} {unit}</translation>
</message>
<message><location filename="../algorithms/common/gis/raster/heights.py"/>
  <source>the field “{name}”, in {unit}</source>
  <translation>le champ « {name} », en {unit}</translation>
</message>
<message><location filename="../algorithms/common/gis/raster/heights.py"/>
  <source>the Z values, in {unit}</source>
  <translation>les valeurs Z, en {unit}</translation>
</message>
<message><location filename="../algorithms/common/gis/raster/heights.py"/>
  <source>{ground}, as depths</source>
  <translation>{ground}, comme profondeurs</translation>
</message>
<message><location filename="../algorithms/common/gis/raster/heights.py"/>
  <source>{ground}, plus the geoid “{name}”, in {unit}</source>
  <translation>{ground}, plus le géoïde « {name} », en {unit}</translation>
</message>
<message><location filename="../algorithms/common/gis/raster/heights.py"/>
  <source>{ground}, plus the geoid EGM96</source>
  <translation>{ground}, plus le géoïde EGM96</translation>
</message>
<message><location filename="../algorithms/common/gis/raster/heights.py"/>
  <source>{ground}, plus a geoid height of {height:g} m</source>
  <translation>{ground}, plus une ondulation du géoïde de {height:g} m</translation>
</message>
<message><location filename="../algorithms/common/gis/raster/heights.py"/>
  <source>{ground}, taken as ellipsoidal</source>
  <translation>{ground} (hauteurs supposées ellipsoïdales)</translation>
</message>
<message><location filename="../algorithms/common/gis/raster/heights.py"/>
  <source>No geoid is given, so the heights are taken as ellipsoidal. If they are above sea level, choose the built-in EGM96 or give a geoid of your own: 50 m of geoid is 7.8 ppm.</source>
  <translation>Aucun géoïde n’est indiqué : les hauteurs sont supposées ellipsoïdales. S’il s’agit d’altitudes, choisissez le géoïde intégré EGM96 ou indiquez le vôtre : 50 m d’ondulation valent 7.8 ppm.</translation>
</message>
<message><location filename="../algorithms/common/gis/raster/heights.py"/>
  <source>The data says that its heights are ellipsoidal already, but the geoid is added to them.</source>
  <translation>Les données déclarent des hauteurs déjà ellipsoïdales, mais le géoïde leur est ajouté.</translation>
</message>
<message><location filename="../algorithms/common/gis/raster/heights.py"/>
  <source>The raster “{name}” gives its unit as “{unit}”, which is no known length. It is read as metres.</source>
  <translation>Le raster « {name} » déclare l’unité « {unit} », qui n’est pas une longueur connue. Il est lu en mètres.</translation>
</message>
<message><location filename="../algorithms/common/gis/raster/heights.py"/>
  <source>As the data states</source>
  <translation>Selon les données</translation>
</message>
<message><location filename="../algorithms/common/gis/raster/sampling.py"/>
  <source>The raster “{name}” is not a file. Export it as a GeoTIFF first.</source>
  <translation>Le raster « {name} » n’est pas un fichier. Exportez-le d’abord en GeoTIFF.</translation>
</message>
<message><location filename="../algorithms/common/gis/raster/sampling.py"/>
  <source>The raster “{name}” has no band {band}.</source>
  <translation>Le raster « {name} » n’a pas de bande {band}.</translation>
</message>
<message><location filename="../algorithms/common/gis/raster/sampling.py"/>
  <source>The raster “{name}” has over 2,000 million pixels. Clip it first.</source>
  <translation>Le raster « {name} » dépasse 2 milliards de pixels. Découpez-le d’abord.</translation>
</message>
<message><location filename="../algorithms/common/gis/raster/sampling.py"/>
  <source>The raster “{name}” is not georeferenced. Warp it to a CRS first.</source>
  <translation>Le raster « {name} » n’est pas géoréférencé. Projetez-le d’abord dans un SCR.</translation>
</message>
<message><location filename="../algorithms/common/gis/raster/sampling.py"/>
  <source>The raster “{name}” could not be opened.</source>
  <translation>Impossible d’ouvrir le raster « {name} ».</translation>
</message>
<message><location filename="../algorithms/common/gis/raster/sampling.py"/>
  <source>The raster “{name}” is damaged or incomplete: {reason}</source>
  <translation>Le raster « {name} » est endommagé ou incomplet : {reason}</translation>
</message>
<message><location filename="../algorithms/common/gis/sites/assessment.py"/>
  <source>The tolerance must be above 0 ppm, not {value}.</source>
  <translation>La tolérance doit être supérieure à 0 ppm (valeur donnée : {value}).</translation>
</message>
<message><location filename="../algorithms/common/gis/sites/assessment.py"/>
  <source>{crs} cannot be measured: the area leaves its valid range, for one at longitude {longitude:.2f}°, latitude {latitude:.2f}°. Choose another CRS or a smaller area.</source>
  <translation>Impossible d’évaluer {crs} : la zone sort de son domaine de validité, notamment à la longitude {longitude:.2f}° et à la latitude {latitude:.2f}°. Choisissez un autre SCR ou une zone plus petite.</translation>
</message>
<message><location filename="../algorithms/common/gis/sites/ranking.py"/>
  <source>RMS error</source>
  <translation>altération moyenne quadratique</translation>
</message>
<message><location filename="../algorithms/common/gis/sites/ranking.py"/>
  <source>largest error</source>
  <translation>altération maximale</translation>
</message>
<message><location filename="../algorithms/common/gis/sites/ranking.py"/>
  <source>share outside the tolerance</source>
  <translation>part hors tolérance</translation>
</message>
<message><location filename="../algorithms/common/gis/sites/ranking.py"/>
  <source>Free-form</source>
  <translation>Forme libre</translation>
</message>
<message><location filename="../algorithms/common/gis/sites/ranking.py"/>
  <source>Polynomial on {base}</source>
  <translation>Polynôme sur base {base}</translation>
</message>
<message><location filename="../algorithms/common/gis/sites/site_source.py"/>
  <source>{name} is no real datum but half of a projection, so lengths on it are not true. Choose the datum that it is derived from, such as ETRS89.</source>
  <translation>{name} n’est pas un vrai système géodésique mais la moitié d’une projection, et les longueurs y sont donc fausses. Choisissez le système dont il dérive, par exemple ETRS89.</translation>
</message>
<message><location filename="../algorithms/common/gis/sites/site_source.py"/>
  <source>The towns must be points. Run “Centroids” on them first.</source>
  <translation>Les localités doivent être des points. Appliquez-leur d’abord « Centroïdes ».</translation>
</message>
<message><location filename="../algorithms/common/gis/sites/site_source.py"/>
  <source>the points of “{name}”</source>
  <translation>les points de « {name} »</translation>
</message>
<message><location filename="../algorithms/common/gis/sites/site_source.py"/>
  <source>the raster “{name}”</source>
  <translation>le raster « {name} »</translation>
</message>
<message><location filename="../algorithms/common/gis/sites/site_source.py"/>
  <source>the field “{name}”</source>
  <translation>le champ « {name} »</translation>
</message>
<message><location filename="../algorithms/common/gis/sites/site_source.py"/>
  <source>A height field applies to points only. Give a terrain model or a constant height.</source>
  <translation>Un champ de hauteur ne s’applique qu’à des points. Indiquez un MNT ou une hauteur constante.</translation>
</message>
<message><location filename="../algorithms/common/gis/sites/site_source.py"/>
  <source>Feature {id} of “{name}” has no usable height. Mend the field, or leave the feature out.</source>
  <translation>L’entité {id} de « {name} » n’a pas de hauteur exploitable. Corrigez le champ, ou écartez l’entité.</translation>
</message>
<message><location filename="../algorithms/common/gis/sites/site_source.py"/>
  <source>A population raster sets the weights inside polygons. To weight points, use a field.</source>
  <translation>Un raster de population fixe les poids à l’intérieur de polygones. Pour pondérer des points, utilisez un champ.</translation>
</message>
<message><location filename="../algorithms/common/gis/sites/site_source.py"/>
  <source>The raster “{name}” has no cell above 0 whose centre is inside the area. Check its CRS and its band.</source>
  <translation>Le raster « {name} » n’a aucune cellule supérieure à 0 dont le centre soit dans la zone. Vérifiez son SCR et sa bande.</translation>
</message>
<message><location filename="../algorithms/common/gis/sites/z_heights.py"/>
  <source>Heights from Z apply to lines and points, and “{name}” holds polygons. Give a terrain model or a constant height.</source>
  <translation>Les hauteurs tirées de Z valent pour des lignes et des points, or « {name} » contient des polygones. Donnez un modèle de terrain ou une hauteur constante.</translation>
</message>
<message><location filename="../algorithms/common/gis/sites/z_heights.py"/>
  <source>“{name}” has no heights: its Z is missing, or 0 throughout. Give a terrain model or a constant height instead, or run “Drape (set Z value from raster)” first.</source>
  <translation>« {name} » n’a pas de hauteurs : son Z est absent, ou nul partout. Donnez plutôt un modèle de terrain ou une hauteur constante, ou lancez d’abord « Draper (ajouter valeur Z du raster) ».</translation>
</message>
<message><location filename="../algorithms/common/gis/sites/z_heights.py"/>
  <source>Feature {id} of “{name}” has no usable height: a Z is missing or stands for no data, or the geoid does not reach it.</source>
  <translation>L’entité {id} de « {name} » n’a pas de hauteur utilisable : un Z manque ou signale une absence de données, ou le géoïde ne la couvre pas.</translation>
</message>
<message><location filename="../algorithms/common/gis/sites/z_heights.py"/>
  <source>Vertices with a Z of exactly 0, which often stands for a missing height: {count}, the first in feature {id}. They are taken as heights.</source>
  <translation>Sommets dont le Z vaut exactement 0, ce qui signale souvent une hauteur manquante : {count}, le premier dans l’entité {id}. Ils sont pris pour des hauteurs.</translation>
</message>
<message><location filename="../algorithms/common/gis/sites/z_heights.py"/>
  <source>The geoid has a gap along “{name}”. Choose the built-in EGM96 instead.</source>
  <translation>Le géoïde a une lacune le long de « {name} ». Choisissez plutôt le géoïde intégré EGM96.</translation>
</message>
<message><location filename="../algorithms/common/gis/sites/z_heights.py"/>
  <source>The layer's Z values are not used, so the figures are for the ellipsoid and not for the ground: 1,000 m of height is 157 ppm. For lines or points, turn on “Heights from Z” (USE_Z). Otherwise give a terrain model or a constant height.</source>
  <translation>Les valeurs Z de la couche ne sont pas utilisées : les chiffres valent pour l’ellipsoïde et non pour le sol, et 1 000 m de hauteur font 157 ppm. Pour des lignes ou des points, activez « Hauteurs tirées de Z » (USE_Z). Sinon, donnez un modèle de terrain ou une hauteur constante.</translation>
</message>
<message><location filename="../algorithms/common/gis/spatial/conversion.py"/>
  <source>PROJ cannot use the pipeline: {reason}</source>
  <translation>PROJ ne peut pas utiliser le pipeline : {reason}</translation>
</message>
<message><location filename="../algorithms/common/gis/spatial/crs.py"/>
  <source>{name} is not a projected CRS, so it has no map grid. Choose a projected CRS.</source>
  <translation>{name} n’est pas un SCR projeté et n’a donc pas de coordonnées planes. Choisissez un SCR projeté.</translation>
</message>
<message><location filename="../algorithms/common/gis/spatial/crs.py"/>
  <source>The layer “{name}” has no CRS. Assign its CRS first.</source>
  <translation>La couche « {name} » n’a pas de SCR. Assignez-lui d’abord le sien.</translation>
</message>
<message><location filename="../algorithms/common/gis/spatial/crs.py"/>
  <source>QGIS and GDAL disagree on which coordinate is the latitude in {name}, which is planetocentric. Reproject the layer to a projected CRS first, and check its place on the map.</source>
  <translation>QGIS et GDAL ne prennent pas la même coordonnée pour la latitude dans {name}, qui est planétocentrique. Reprojetez la couche au préalable dans un SCR projeté, et vérifiez sa position sur la carte.</translation>
</message>
<message><location filename="../algorithms/common/gis/spatial/crs.py"/>
  <source>A polynomial CRS needs PROJ 9.1 or later, and this QGIS has PROJ {major}.{minor}. Update QGIS.</source>
  <translation>Un SCR polynomial nécessite PROJ 9.1 ou ultérieur, et ce QGIS utilise PROJ {major}.{minor}. Mettez QGIS à jour.</translation>
</message>
<message><location filename="../algorithms/common/gis/spatial/crs.py"/>
  <source>“{text}” is not a CRS. Give an authority code or WKT, or use the parameter for a CRS file.</source>
  <translation>« {text} » n’est pas un SCR. Indiquez un code d’autorité ou un WKT, ou utilisez le paramètre prévu pour un fichier de SCR.</translation>
</message>
<message><location filename="../algorithms/common/gis/spatial/crs.py"/>
  <source>The file {path} holds no usable CRS: {reason}</source>
  <translation>Le fichier {path} ne contient aucun SCR exploitable : {reason}</translation>
</message>
<message><location filename="../algorithms/common/gis/spatial/datum_change.py"/>
  <source>{name} is the .prj file of an exported grid, which is only half of its projection. Assign or choose the .wkt file of the same export instead: the coordinates are the same.</source>
  <translation>{name} est le fichier .prj d’un export, qui n’est que la moitié de sa projection. Attribuez ou choisissez plutôt le fichier .wkt du même export : les coordonnées sont les mêmes.</translation>
</message>
<message><location filename="../algorithms/common/gis/spatial/datum_change.py"/>
  <source>Part of the projection of {name} is a grid file that PROJ does not know.</source>
  <translation>Une partie de la projection de {name} est un fichier de grille que PROJ ne connaît pas.</translation>
</message>
<message><location filename="../algorithms/common/gis/spatial/datum_change.py"/>
  <source>Part of the projection of {name} is the grid file {grids}, which is not installed. Get it from the grid's owner, and put it in the folder “proj” of your QGIS profile.</source>
  <translation>Une partie de la projection de {name} est le fichier de grille {grids}, qui n’est pas installé. Demandez-le au responsable de la projection, et placez-le dans le dossier « proj » de votre profil QGIS.</translation>
</message>
<message><location filename="../algorithms/common/gis/spatial/datum_change.py"/>
  <source>The way from {source} to {target} needs the grid {grids}, which is not installed. Install it under Project Properties, Transformations.</source>
  <translation>Le passage de {source} à {target} exige la grille {grids}, qui n’est pas installée. Installez-la dans Propriétés du projet, Transformations.</translation>
</message>
<message><location filename="../algorithms/common/gis/spatial/datum_change.py"/>
  <source>PROJ knows no way from {source} to {target}.</source>
  <translation>PROJ ne connaît aucune transformation de {source} vers {target}.</translation>
</message>
<message><location filename="../algorithms/common/gis/spatial/datum_notices.py"/>
  <source>The datum changes from {source} to {target} by “{name}”.</source>
  <translation>Le passage du système {source} au système {target} se fait par « {name} ».</translation>
</message>
<message><location filename="../algorithms/common/gis/spatial/datum_notices.py"/>
  <source>The datum changes from {source} to {target} by “{name}”, good to {accuracy} m.</source>
  <translation>Le passage du système {source} au système {target} se fait par « {name} », à {accuracy} m près.</translation>
</message>
<message><location filename="../algorithms/common/gis/spatial/datum_notices.py"/>
  <source>{change} That is the project's choice.</source>
  <translation>{change} C’est le choix du projet.</translation>
</message>
<message><location filename="../algorithms/common/gis/spatial/datum_notices.py"/>
  <source>{change} The coordinates' epoch is {epoch}.</source>
  <translation>{change} L’époque des coordonnées est {epoch}.</translation>
</message>
<message><location filename="../algorithms/common/gis/spatial/datum_notices.py"/>
  <source>The change from {source} to {target} is only approximate: its accuracy is unknown, and positions may be off by hundreds of metres. Choose an operation under Project Properties, Transformations.</source>
  <translation>Le passage du système {source} au système {target} est seulement approché : sa précision est inconnue et les positions peuvent être fausses de plusieurs centaines de mètres. Choisissez une opération dans Propriétés du projet, Transformations.</translation>
</message>
<message><location filename="../algorithms/common/gis/spatial/datum_notices.py"/>
  <source>The change from {source} to {target} is only approximate: {accuracy} m.</source>
  <translation>Le passage de {source} à {target} n’est qu’approché : {accuracy} m.</translation>
</message>
<message><location filename="../algorithms/common/gis/spatial/datum_notices.py"/>
  <source>Data lies outside the area of “{name}”. What its grid misses is not converted.</source>
  <translation>Des données sortent du domaine de « {name} ». Ce que sa grille ne couvre pas n’est pas converti.</translation>
</message>
<message><location filename="../algorithms/common/gis/spatial/datum_notices.py"/>
  <source>Data lies outside the area of “{name}”, where its accuracy does not hold.</source>
  <translation>Des données sortent du domaine de « {name} », hors duquel sa précision ne vaut plus.</translation>
</message>
<message><location filename="../algorithms/common/gis/spatial/datum_notices.py"/>
  <source>“{name}” is good to {accuracy} m for this data. To use it, here and on the map, choose it under Project Properties, Transformations.</source>
  <translation>« {name} » est précise à {accuracy} m près pour ces données. Pour l’utiliser, ici et sur la carte, choisissez-la dans Propriétés du projet, Transformations.</translation>
</message>
<message><location filename="../algorithms/common/gis/spatial/datum_notices.py"/>
  <source>A more accurate change of datum needs the grid {grids}, which is not installed.</source>
  <translation>Un changement de système plus précis nécessite la grille {grids}, qui n’est pas installée.</translation>
</message>
<message><location filename="../algorithms/common/gis/spatial/datum_notices.py"/>
  <source>The coordinate epoch {epoch} of {crs} is not used: QGIS knows no change in time between these two CRSs.</source>
  <translation>L’époque {epoch} des coordonnées en {crs} n’est pas utilisée : QGIS ne connaît aucune évolution dans le temps entre ces deux SCR.</translation>
</message>
<message><location filename="../algorithms/common/gis/spatial/datum_notices.py"/>
  <source>“{name}” depends on the date of the coordinates, and none is used: positions may be off by several centimetres for each year. Set the coordinate epoch where you choose the dynamic CRS.</source>
  <translation>« {name} » dépend de la date des coordonnées, et aucune n’est utilisée : les positions peuvent être fausses de plusieurs centimètres par année. Indiquez l’époque des coordonnées là où vous choisissez le SCR dynamique.</translation>
</message>
<message><location filename="../algorithms/common/gis/spatial/design_checks.py"/>
  <source>PROJ cannot reproduce this design from its grid file to {accuracy:g} mm over the whole area, so it is not safe to use. Lower the largest chord correction, or choose another family or a smaller area.</source>
  <translation>PROJ ne peut pas reproduire cette projection à {accuracy:g} mm près sur toute la zone à partir de son fichier de grille : elle n’est donc pas sûre. Abaissez la réduction à la corde maximale, ou choisissez une autre famille ou une zone plus petite.</translation>
</message>
<message><location filename="../algorithms/common/gis/spatial/design_checks.py"/>
  <source>PROJ cannot reproduce this design to 0.1 mm over the whole area, so it is not safe to use. Choose another family, a lower order or a smaller area.</source>
  <translation>PROJ ne reproduit pas cette projection à 0.1 mm près sur toute la zone : son emploi n’est pas sûr. Choisissez une autre famille, un ordre plus bas ou une zone plus petite.</translation>
</message>
<message><location filename="../algorithms/common/gis/spatial/false_unit.py"/>
  <source>{name} does not state the true unit of its coordinates. They fall in the right place, but lengths on the grid and its scale factors are wrong by a factor of about {scale:.3g}. Fit it again, and give the unit of the source.</source>
  <translation>{name} n’indique pas la vraie unité de ses coordonnées. Elles tombent au bon endroit, mais les longueurs en projection et les modules linéaires sont faux d’un facteur {scale:.3g} environ. Refaites l’ajustement en indiquant l’unité de la source.</translation>
</message>
<message><location filename="../algorithms/common/gis/spatial/grid.py"/>
  <source>The CRS is missing or invalid. Choose a projected CRS.</source>
  <translation>Le SCR est absent ou invalide. Choisissez un SCR projeté.</translation>
</message>
<message><location filename="../algorithms/common/gis/spatial/grid.py"/>
  <source>{name} cannot be analysed, because this version of PROJ does not implement its method, “{method}”. Choose another CRS.</source>
  <translation>Impossible d’analyser {name}, car cette version de PROJ ne prend pas en charge sa méthode, « {method} ». Choisissez un autre SCR.</translation>
</message>
<message><location filename="../algorithms/common/gis/spatial/grid_store.py"/>
  <source>The grid file {name} is missing or damaged, so it is being made again from its CRS.</source>
  <translation>Le fichier de grille {name} est absent ou endommagé : il est en cours de reconstitution à partir de son SCR.</translation>
</message>
<message><location filename="../algorithms/common/gis/spatial/grid_store.py"/>
  <source>This CRS needs the grid file {name}, which is in {folder}. Send that file with any data in this CRS: without Isoscale, which can make it again, it must be in the folder “proj” of the QGIS profile.</source>
  <translation>Ce SCR exige le fichier de grille {name}, qui se trouve dans {folder}. Joignez ce fichier à toute donnée dans ce SCR : sans Isoscale, qui sait le reconstituer, il doit se trouver dans le dossier « proj » du profil QGIS.</translation>
</message>
<message><location filename="../algorithms/common/gis/spatial/grid_store.py"/>
  <source>{path} is damaged, or is not the grid file of this CRS. Delete it: Isoscale then makes it again.</source>
  <translation>{path} est endommagé, ou n’est pas le fichier de grille de ce SCR. Supprimez-le : Isoscale le reconstituera.</translation>
</message>
<message><location filename="../algorithms/common/gis/spatial/grid_store.py"/>
  <source>The grid file {path} could not be written: {reason}. Check the free space. If a damaged file of that name is open, close QGIS and delete it.</source>
  <translation>Le fichier de grille {path} n’a pas pu être écrit : {reason}. Vérifiez l’espace libre. Si un fichier endommagé de ce nom est ouvert, fermez QGIS et supprimez-le.</translation>
</message>
<message><location filename="../algorithms/common/gis/spatial/placement.py"/>
  <source>The points lie far outside the area of {name}, but inside it with X and Y exchanged. Exchange their X and Y fields, so that they are in the order in which QGIS shows this CRS's coordinates.</source>
  <translation>Les points sont loin du domaine de {name}, mais s’y trouvent si l’on permute X et Y. Permutez leurs champs X et Y, pour suivre l’ordre dans lequel QGIS affiche les coordonnées de ce SCR.</translation>
</message>
<message><location filename="../algorithms/common/gis/spatial/placement.py"/>
  <source>The points, near ({x:.8g}, {y:.8g}), lie outside the range of {name}. Check the CRS, the unit and the order of X and Y.</source>
  <translation>Les points, vers ({x:.8g}, {y:.8g}), sont hors du domaine de {name}. Vérifiez le SCR, l’unité et l’ordre de X et Y.</translation>
</message>
<message><location filename="../algorithms/common/gis/spatial/placement.py"/>
  <source>The points lie far outside the area of {name}. Check the CRS and the unit.</source>
  <translation>Les points sont loin du domaine de {name}. Vérifiez le SCR et l’unité.</translation>
</message>
<message><location filename="../algorithms/common/gis/spatial/placement.py"/>
  <source>The pipeline gives coordinates near ({x:.8g}, {y:.8g}), outside the range of {name}. Check the target CRS and the direction, and that the pipeline gives easting or longitude first.</source>
  <translation>Le pipeline donne des coordonnées voisines de ({x:.8g}, {y:.8g}), hors du domaine de {name}. Vérifiez le SCR cible et le sens, et que le pipeline rend l’Est ou la longitude en premier.</translation>
</message>
<message><location filename="../algorithms/common/gis/spatial/placement.py"/>
  <source>The result lies far outside the area of {name}. Check the target CRS and the direction, and that the pipeline takes and gives easting or longitude first.</source>
  <translation>Le résultat est loin du domaine de {name}. Vérifiez le SCR cible et le sens, et que le pipeline prend et rend l’Est ou la longitude en premier.</translation>
</message>
<message><location filename="../algorithms/common/gis/spatial/source_crs.py"/>
  <source>The points lie outside the range of {name}. Check the target CRS.</source>
  <translation>Les points sont hors du domaine de {name}. Vérifiez le SCR cible.</translation>
</message>
<message><location filename="../algorithms/common/gis/spatial/source_crs.py"/>
  <source>A CRS's text cannot hold the target's coordinate epoch, {epoch}. Set it on each layer that gets the new CRS.</source>
  <translation>Le texte d’un SCR ne peut pas contenir l’époque des coordonnées de la cible, {epoch}. Indiquez-la sur chaque couche qui reçoit le nouveau SCR.</translation>
</message>
<message><location filename="../algorithms/common/gis/spatial/source_crs.py"/>
  <source>PROJ confuses the axes of {name} with those of a CRS derived from it. Choose the form of this grid that has its easting first.</source>
  <translation>PROJ confond les axes de {name} avec ceux d’un SCR qui en dérive. Choisissez la variante de cette projection qui place l’Est en premier.</translation>
</message>
<message><location filename="../algorithms/common/gis/spatial/source_prj.py"/>
  <source>No standard projection is exactly this grid, so the .prj file holds a fitted one. It misses by at most {miss:.3f} mm over the site, and holds 1 mm over {width:.1f} by {height:.1f} km: local x from {west:.0f} to {east:.0f}, and y from {south:.0f} to {north:.0f}. Do not use it beyond that.</source>
  <translation>Aucune projection classique n’est exactement ce système : le fichier .prj contient donc une projection ajustée. Elle s’en écarte d’au plus {miss:.3f} mm sur le chantier, et tient 1 mm sur {width:.1f} km par {height:.1f} km : x local de {west:.0f} à {east:.0f}, et y de {south:.0f} à {north:.0f}. Ne l’utilisez pas au-delà.</translation>
</message>
<message><location filename="../algorithms/common/gis/spatial/source_prj.py"/>
  <source>The site reaches outside the range of its CRS, so no .prj file can be fitted over it.</source>
  <translation>Le chantier sort du domaine de validité de son SCR : aucun fichier .prj ne peut y être ajusté.</translation>
</message>
<message><location filename="../algorithms/common/gis/spatial/source_prj.py"/>
  <source>A .prj file can hold a standard projection only, and none holds this grid to 1 mm over the site (the best misses by {miss} mm). Leave the .prj file out, and give the CRS to “Export a CRS for CAD and the field”.</source>
  <translation>Un fichier .prj ne peut contenir qu’une projection classique, et aucune ne tient ce système à 1 mm près sur le chantier (la meilleure s’en écarte de {miss} mm). Renoncez au fichier .prj, et donnez le SCR à « Exporter un SCR pour la DAO et le terrain ».</translation>
</message>
<message><location filename="../algorithms/common/gis/tables/carlson.py"/>
  <source>The points' descriptions are missing or repeated, so they go by their numbers.</source>
  <translation>Les descriptions des points manquent ou se répètent ; ils sont donc désignés par leur numéro.</translation>
</message>
<message><location filename="../algorithms/common/gis/tables/carlson.py"/>
  <source>The file holds local coordinates in {stated}. They are converted to {wanted}.</source>
  <translation>Le fichier contient des coordonnées locales en {stated}. Elles sont converties en {wanted}.</translation>
</message>
<message><location filename="../algorithms/common/gis/tables/carlson.py"/>
  <source>The file's geoid separations are not applied: the fit of heights takes up the geoid.</source>
  <translation>Les ondulations du géoïde du fichier ne sont pas appliquées : l’ajustement des hauteurs absorbe le géoïde.</translation>
</message>
<message><location filename="../algorithms/common/gis/tables/carlson.py"/>
  <source>The file's HRMS and VRMS are not used as weights: all points count alike.</source>
  <translation>Les HRMS et VRMS du fichier ne servent pas de poids : tous les points comptent autant.</translation>
</message>
<message><location filename="../algorithms/common/gis/tables/carlson.py"/>
  <source>By the layout of the points, Local_X is the northing and Local_Y the easting.</source>
  <translation>D’après la disposition des points, Local_X est le Nord et Local_Y l’Est.</translation>
</message>
<message><location filename="../algorithms/common/gis/tables/carlson.py"/>
  <source>Local_X is taken as the easting, but points on one line cannot show whether it is. If it is the northing, everything off that line lands on the wrong side: add a point to one side, or check a known one.</source>
  <translation>Local_X est pris pour l’Est, mais des points alignés ne peuvent pas le confirmer. Si c’est le Nord, tout ce qui est hors de cette ligne tombe du mauvais côté : ajoutez un point sur le côté, ou contrôlez un point connu.</translation>
</message>
<message><location filename="../algorithms/common/gis/tables/carlson.py"/>
  <source>The file's units, “{units}”, are not known. Export its points as a table instead.</source>
  <translation>Les unités du fichier, « {units} », sont inconnues. Exportez plutôt ses points sous forme de table.</translation>
</message>
<message><location filename="../algorithms/common/gis/tables/carlson.py"/>
  <source>The file {path} is damaged or cut short at line {line}. Copy it from the controller again.</source>
  <translation>Le fichier {path} est endommagé ou tronqué à la ligne {line}. Copiez-le de nouveau depuis le carnet de terrain.</translation>
</message>
<message><location filename="../algorithms/common/gis/tables/carlson.py"/>
  <source>The file {path} holds no points in Carlson's XML form of a localization. Save it from SurvCE or SurvPC as a .loc file, or export its points as a table.</source>
  <translation>Le fichier {path} ne contient aucun point au format XML des localisations de Carlson. Enregistrez-le en .loc depuis SurvCE ou SurvPC, ou exportez ses points sous forme de table.</translation>
</message>
<message><location filename="../algorithms/common/gis/tables/common_points.py"/>
  <source>These points to leave out are not in the table: {names}. Check their spelling, and the field “{label}”.</source>
  <translation>Ces points à écarter ne sont pas dans la table : {names}. Vérifiez leur orthographe, ainsi que le champ « {label} ».</translation>
</message>
<message><location filename="../algorithms/common/gis/tables/common_points.py"/>
  <source>Point name</source>
  <translation>Nom du point</translation>
</message>
<message><location filename="../algorithms/common/gis/tables/common_points.py"/>
  <source>All the points are left out. Shorten the list “{label}”.</source>
  <translation>Tous les points sont écartés. Raccourcissez la liste « {label} ».</translation>
</message>
<message><location filename="../algorithms/common/gis/tables/common_points.py"/>
  <source>A standard deviation must be more than zero. Give a small one to hold a point nearly fixed.</source>
  <translation>Un écart-type doit être strictement positif. Donnez-en un petit pour tenir un point presque fixe.</translation>
</message>
<message><location filename="../algorithms/common/gis/tables/common_points.py"/>
  <source>A switch must be 1 or 0, or Yes or No.</source>
  <translation>Un indicateur doit valoir 1 ou 0, ou Yes ou No.</translation>
</message>
<message><location filename="../algorithms/common/gis/tables/common_points.py"/>
  <source>Switched off by “{column}” ({count}): {names}.</source>
  <translation>Désactivés par « {column} » ({count}) : {names}.</translation>
</message>
<message><location filename="../algorithms/common/gis/tables/common_points.py"/>
  <source>The same name stands in {first} and in {second}. Rename or remove one of them.</source>
  <translation>Le même nom figure dans {first} et dans {second}. Renommez ou supprimez l’une des deux.</translation>
</message>
<message><location filename="../algorithms/common/gis/tables/pair_reading.py"/>
  <source>Source X (easting or longitude)</source>
  <translation>X source (Est ou longitude)</translation>
</message>
<message><location filename="../algorithms/common/gis/tables/pair_reading.py"/>
  <source>Source Y (northing or latitude)</source>
  <translation>Y source (Nord ou latitude)</translation>
</message>
<message><location filename="../algorithms/common/gis/tables/pair_reading.py"/>
  <source>Source height or Z</source>
  <translation>Hauteur ou Z source</translation>
</message>
<message><location filename="../algorithms/common/gis/tables/pair_reading.py"/>
  <source>Target X (easting or longitude)</source>
  <translation>X cible (Est ou longitude)</translation>
</message>
<message><location filename="../algorithms/common/gis/tables/pair_reading.py"/>
  <source>Target Y (northing or latitude)</source>
  <translation>Y cible (Nord ou latitude)</translation>
</message>
<message><location filename="../algorithms/common/gis/tables/pair_reading.py"/>
  <source>Target height or Z</source>
  <translation>Hauteur ou Z cible</translation>
</message>
<message><location filename="../algorithms/common/gis/tables/pair_reading.py"/>
  <source>Standard deviation (m)</source>
  <translation>Écart-type (m)</translation>
</message>
<message><location filename="../algorithms/common/gis/tables/pair_reading.py"/>
  <source>The columns of “{name}” only repeat its geometry. Choose the other side's columns, or give its points as a second layer or file.</source>
  <translation>Les colonnes de « {name} » ne font que répéter sa géométrie. Choisissez les colonnes de l’autre côté, ou donnez ses points dans une seconde couche ou un second fichier.</translation>
</message>
<message><location filename="../algorithms/common/gis/tables/pair_reading.py"/>
  <source>The points are numbered from 0, as in the Georeferencer's table.</source>
  <translation>Les points sont numérotés à partir de 0, comme dans la table du Géoréférenceur.</translation>
</message>
<message><location filename="../algorithms/common/gis/tables/pair_reading.py"/>
  <source>No name stands in both tables: “{source}” has {some}, and “{target}” has {others}. Choose the columns that name the points alike.</source>
  <translation>Aucun nom ne figure dans les deux tables : « {source} » a {some}, et « {target} » a {others}. Choisissez les colonnes qui nomment les points de la même façon.</translation>
</message>
<message><location filename="../algorithms/common/gis/tables/pair_reading.py"/>
  <source>Points of “{name}” without a partner take no part in the fit ({count}): {names}.</source>
  <translation>Les points de « {name} » sans homologue ne participent pas à l’ajustement ({count}) : {names}.</translation>
</message>
<message><location filename="../algorithms/common/gis/tables/pair_reading.py"/>
  <source>The text holds no rows of numbers. Copy a row for each point.</source>
  <translation>Le texte ne contient aucune ligne de nombres. Copiez une ligne par point.</translation>
</message>
<message><location filename="../algorithms/common/gis/tables/pair_reading.py"/>
  <source>The column “{name}” is chosen for one coordinate. Choose the other's too.</source>
  <translation>La colonne « {name} » est choisie pour une coordonnée. Choisissez aussi celle de l’autre.</translation>
</message>
<message><location filename="../algorithms/common/gis/tables/pair_reading.py"/>
  <source>X and Y are the same column, “{name}”. Choose one for each.</source>
  <translation>X et Y sont la même colonne, « {name} ». Choisissez-en une pour chacun.</translation>
</message>
<message><location filename="../algorithms/common/gis/tables/pair_reading.py"/>
  <source>The columns of “{name}” do not tell both sides' coordinates. Choose those of X and Y among: {names}. If the other side's points are in a second layer or file, give that too.</source>
  <translation>Les colonnes de « {name} » n’indiquent pas les coordonnées des deux côtés. Choisissez celles de X et de Y parmi : {names}. Si les points de l’autre côté sont dans une seconde couche ou un second fichier, donnez-le aussi.</translation>
</message>
<message><location filename="../algorithms/common/gis/tables/pair_reading.py"/>
  <source>“{name}” has no CRS, so nothing tells whether its geometry or its column “{column}” is the source. Choose the columns of X and Y for their side.</source>
  <translation>« {name} » n’a pas de SCR : rien n’indique si la source est sa géométrie ou sa colonne « {column} ». Choisissez les colonnes X et Y du côté qui est le leur.</translation>
</message>
<message><location filename="../algorithms/common/gis/tables/pair_reading.py"/>
  <source>The links are in {own}, but are taken as drawn on a map in {given}. If the map was in {own}, the result is wrong however well it fits: choose that as the target's CRS.</source>
  <translation>Les liens sont en {own}, mais sont supposés tracés sur une carte en {given}. Si la carte était en {own}, le résultat est faux, même s’il s’ajuste bien : choisissez ce SCR pour la cible.</translation>
</message>
<message><location filename="../algorithms/common/gis/tables/pair_reading.py"/>
  <source>This file holds both sides of each point. Give it alone, without a second table.</source>
  <translation>Ce fichier contient les deux côtés de chaque point. Donnez-le seul, sans seconde table.</translation>
</message>
<message><location filename="../algorithms/common/gis/tables/pair_reading.py"/>
  <source>It has no points, and its columns do not tell the coordinates. Choose X and Y among: {names}.</source>
  <translation>Cette table n’a pas de points, et ses colonnes n’indiquent pas les coordonnées. Choisissez X et Y parmi : {names}.</translation>
</message>
<message><location filename="../algorithms/common/gis/tables/pair_reading.py"/>
  <source>Two tables are matched by the points' names. Choose the column that holds them among: {names}.</source>
  <translation>Deux tables sont appariées par le nom des points. Choisissez la colonne qui les contient parmi : {names}.</translation>
</message>
<message><location filename="../algorithms/common/gis/tables/pair_reading.py"/>
  <source>The CRS in the file's first line is not understood, so the chosen one is taken.</source>
  <translation>Le SCR de la première ligne du fichier n’est pas compris ; celui que vous avez choisi est retenu.</translation>
</message>
<message><location filename="../algorithms/common/gis/tables/pair_reading.py"/>
  <source>Columns told by their names: {columns}.</source>
  <translation>Colonnes reconnues à leur nom : {columns}.</translation>
</message>
<message><location filename="../algorithms/common/gis/tables/pair_reading.py"/>
  <source>Each line is a link, from the source at its start to the target at its end.</source>
  <translation>Chaque ligne est un lien, de la source à son début vers la cible à sa fin.</translation>
</message>
<message><location filename="../algorithms/common/gis/tables/pair_reading.py"/>
  <source>The source's coordinates are those of the geometry.</source>
  <translation>Les coordonnées source sont celles de la géométrie.</translation>
</message>
<message><location filename="../algorithms/common/gis/tables/pair_reading.py"/>
  <source>The target's coordinates are those of the geometry.</source>
  <translation>Les coordonnées cibles sont celles de la géométrie.</translation>
</message>
<message><location filename="../algorithms/common/gis/tables/pair_reading.py"/>
  <source>A .loc file names its own values, in decimal degrees. Leave the columns and DD.MMSS unset.</source>
  <translation>Un fichier .loc nomme lui-même ses valeurs, en degrés décimaux. Ne renseignez ni les colonnes ni DD.MMSS.</translation>
</message>
<message><location filename="../algorithms/common/gis/tables/pair_reading.py"/>
  <source>The file calls any GNSS position WGS 84. If the base station or network was on another datum, give that datum's geographic CRS as the target.</source>
  <translation>Le fichier appelle WGS 84 toute position GNSS. Si la base ou le réseau était dans un autre système géodésique, donnez pour cible le SCR géographique de ce système.</translation>
</message>
<message><location filename="../algorithms/common/gis/tables/pair_reading.py"/>
  <source>The file's GNSS positions are taken to be on {name}.</source>
  <translation>Les positions GNSS du fichier sont prises en {name}.</translation>
</message>
<message><location filename="../algorithms/common/gis/tables/pair_reading.py"/>
  <source>These names are taken as the same: {names}.</source>
  <translation>Ces noms sont tenus pour identiques : {names}.</translation>
</message>
<message><location filename="../algorithms/common/gis/tables/pair_reading.py"/>
  <source>“{name}”: {reason}</source>
  <translation>« {name} » : {reason}</translation>
</message>
<message><location filename="../algorithms/common/gis/tables/pair_sides.py"/>
  <source>The data is labelled {name}, but holds no angles. The label is ignored.</source>
  <translation>Les données sont déclarées en {name}, mais ne contiennent pas d’angles. Cette déclaration est ignorée.</translation>
</message>
<message><location filename="../algorithms/common/gis/tables/pair_sides.py"/>
  <source>{name} is not in degrees, so its angles cannot be DD.MMSS.</source>
  <translation>{name} n’est pas en degrés ; ses angles ne peuvent donc pas être en DD.MMSS.</translation>
</message>
<message><location filename="../algorithms/common/gis/tables/pair_sides.py"/>
  <source>The column “{name}” holds degrees, so its side needs a geographic CRS. Give the one that they were measured in, such as EPSG:4326.</source>
  <translation>La colonne « {name} » contient des degrés ; il faut donc un SCR géographique de ce côté. Donnez celui dans lequel ils ont été mesurés, par exemple EPSG:4326.</translation>
</message>
<message><location filename="../algorithms/common/gis/tables/pair_sides.py"/>
  <source>By its name, the column “{name}” is in {stated}, but it is read in {unit}, as {crs} is. Check the CRS.</source>
  <translation>D’après son nom, la colonne « {name} » est en {stated}, mais elle est lue en {unit}, comme {crs}. Vérifiez le SCR.</translation>
</message>
<message><location filename="../algorithms/common/gis/tables/pair_sides.py"/>
  <source>The points are labelled {own}, but {given} is chosen for them, which is on another datum. Leave that choice empty, or assign the right CRS to the layer.</source>
  <translation>Les points sont déclarés en {own}, mais {given} est choisi pour eux, dans un autre système géodésique. Laissez ce choix vide, ou attribuez le bon SCR à la couche.</translation>
</message>
<message><location filename="../algorithms/common/gis/tables/pair_sides.py"/>
  <source>Some points cannot be converted from {own} to {given}. Check both CRSs.</source>
  <translation>Certains points ne peuvent pas être convertis de {own} vers {given}. Vérifiez les deux SCR.</translation>
</message>
<message><location filename="../algorithms/common/gis/tables/pair_sides.py"/>
  <source>The points are converted from {own} to {given}; any heights stay as they are.</source>
  <translation>Les points sont convertis de {own} vers {given} ; les hauteurs éventuelles restent inchangées.</translation>
</message>
<message><location filename="../algorithms/common/gis/tables/pair_sides.py"/>
  <source>Neither side is in degrees, so no angles are read as DD.MMSS.</source>
  <translation>Aucun côté n’est en degrés ; aucun angle n’est donc lu en DD.MMSS.</translation>
</message>
<message><location filename="../algorithms/common/gis/tables/pair_sides.py"/>
  <source>The angles are read as decimal degrees, but look like DD.MMSS: no minutes or seconds would reach 60. If they are, the result is kilometres wrong however well it fits. Then tick “{label}”.</source>
  <translation>Les angles sont lus en degrés décimaux, mais ressemblent à du DD.MMSS : ni minutes ni secondes n’atteindraient 60. Si c’est le cas, le résultat est faux de plusieurs kilomètres, si bon que soit l’ajustement. Cochez alors « {label} ».</translation>
</message>
<message><location filename="../algorithms/common/gis/tables/pair_sides.py"/>
  <source>By its name, the column “{name}” is in {unit}.</source>
  <translation>D’après son nom, la colonne « {name} » est en {unit}.</translation>
</message>
<message><location filename="../algorithms/common/gis/tables/pair_sides.py"/>
  <source>the CRS's unit</source>
  <translation>l’unité du SCR</translation>
</message>
<message><location filename="../algorithms/common/gis/tables/point_file.py"/>
  <source>The layer “{name}” has too few fields for a point file. Give the file itself.</source>
  <translation>La couche « {name} » a trop peu de champs pour un fichier de points. Donnez le fichier lui-même.</translation>
</message>
<message><location filename="../algorithms/common/gis/tables/point_file.py"/>
  <source>One column is chosen for two coordinates. Choose a column for each.</source>
  <translation>Une même colonne est choisie pour deux coordonnées. Choisissez une colonne pour chacune.</translation>
</message>
<message><location filename="../algorithms/common/gis/tables/point_file.py"/>
  <source>Column {number} is headed “{title}”, which does not suit {layout}. Choose the other layout.</source>
  <translation>La colonne {number} s’intitule « {title} », ce qui ne convient pas à {layout}. Choisissez l’autre disposition.</translation>
</message>
<message><location filename="../algorithms/common/gis/tables/point_file.py"/>
  <source>Row {row} is not parted like the others. Use one separator throughout.</source>
  <translation>La ligne {row} n’est pas découpée comme les autres. Utilisez partout le même séparateur.</translation>
</message>
<message><location filename="../algorithms/common/gis/tables/point_file.py"/>
  <source>Row {row} seems to have commas both in its numbers and between them. Save the file with decimal points, or with semicolons or tabs between the cells.</source>
  <translation>La ligne {row} semble avoir des virgules à la fois dans ses nombres et entre eux. Enregistrez le fichier avec des points décimaux, ou avec des points-virgules ou des tabulations entre les cellules.</translation>
</message>
<message><location filename="../algorithms/common/gis/tables/point_text.py"/>
  <source>The cells of row {row} cannot be told apart. Check its quotation marks.</source>
  <translation>Les cellules de la ligne {row} ne peuvent pas être distinguées. Vérifiez ses guillemets.</translation>
</message>
<message><location filename="../algorithms/common/gis/tables/table.py"/>
  <source>The table, or the selection, holds no points. Check the layer and its filter.</source>
  <translation>La table, ou la sélection, ne contient aucun point. Vérifiez la couche et son filtre.</translation>
</message>
<message><location filename="../algorithms/common/gis/tables/table.py"/>
  <source>Rows read: {count}, from {first} to {last}.</source>
  <translation>Lignes lues : {count} ; première : {first} ; dernière : {last}.</translation>
</message>
<message><location filename="../algorithms/common/gis/tables/table.py"/>
  <source>QGIS takes the file's first row for the names of the fields, so that point is not read.</source>
  <translation>QGIS prend la première ligne du fichier pour les noms des champs : ce point n’est donc pas lu.</translation>
</message>
<message><location filename="../algorithms/common/gis/tables/table.py"/>
  <source>row {number}</source>
  <translation>la ligne {number}</translation>
</message>
<message><location filename="../algorithms/common/gis/tables/table.py"/>
  <source>feature {number}</source>
  <translation>l’entité {number}</translation>
</message>
<message><location filename="../algorithms/common/gis/tables/table.py"/>
  <source>This is no DD.MMSS angle: its minutes or seconds reach 60. Check whether angles are packed.</source>
  <translation>Ce n’est pas un angle DD.MMSS : ses minutes ou ses secondes atteignent 60. Vérifiez si les angles sont codés ainsi.</translation>
</message>
<message><location filename="../algorithms/common/gis/tables/table.py"/>
  <source>In {row}, column “{name}”: {reason}</source>
  <translation>Dans {row}, colonne « {name} » : {reason}</translation>
</message>
<message><location filename="../algorithms/common/gis/tables/table.py"/>
  <source>{value:g} is too large. Check its decimal mark.</source>
  <translation>{value:g} est trop grand. Vérifiez son séparateur décimal.</translation>
</message>
<message><location filename="../algorithms/common/gis/tables/table.py"/>
  <source>Rows without coordinates were skipped ({count}): {rows}.</source>
  <translation>Des lignes sans coordonnées ont été ignorées ({count}) : {rows}.</translation>
</message>
<message><location filename="../algorithms/common/gis/tables/table.py"/>
  <source>The cell is empty. Fill it in, or remove the row.</source>
  <translation>La cellule est vide. Remplissez-la, ou supprimez la ligne.</translation>
</message>
<message><location filename="../algorithms/common/gis/tables/table_files.py"/>
  <source>The file {path} holds no rows of numbers. Check that it is the right file.</source>
  <translation>Le fichier {path} ne contient aucune ligne de nombres. Vérifiez qu’il s’agit du bon fichier.</translation>
</message>
<message><location filename="../algorithms/common/gis/tables/table_files.py"/>
  <source>No row of {path} starts with a point's name and two coordinates. For another layout, choose the columns by name or number.</source>
  <translation>Aucune ligne de {path} ne commence par un nom de point et deux coordonnées. Pour une autre disposition, choisissez les colonnes par leur nom ou leur numéro.</translation>
</message>
<message><location filename="../algorithms/common/gis/tables/table_files.py"/>
  <source>The file {path} is over 1 GB. Check that it is the right file.</source>
  <translation>Le fichier {path} dépasse 1 Go. Vérifiez que c’est le bon fichier.</translation>
</message>
<message><location filename="../algorithms/common/gis/tables/table_files.py"/>
  <source>The file holds null bytes, which were ignored. If it is UTF-16 without a byte-order mark, names may come out wrong: save it as UTF-8.</source>
  <translation>Le fichier contient des octets nuls, qui ont été ignorés. S’il est en UTF-16 sans indicateur d’ordre des octets, des noms peuvent être erronés : enregistrez-le en UTF-8.</translation>
</message>
<message><location filename="../algorithms/common/gis/tables/table_files.py"/>
  <source>The file is not Unicode, and was read as Western European text. If names come out wrong, load it as a layer and choose its encoding in the layer's properties.</source>
  <translation>Le fichier n’est pas en Unicode, et a été lu comme un texte d’Europe occidentale. Si des noms sont erronés, chargez-le comme couche et choisissez son encodage dans les propriétés de la couche.</translation>
</message>
<message><location filename="../algorithms/common/gis/tables/table_files.py"/>
  <source>Row {row} has {count} cells where the table has {width} columns. If it holds decimal commas, save the file with semicolons or tabs between the cells.</source>
  <translation>La ligne {row} a {count} cellules, alors que la table a {width} colonnes. Si elle contient des virgules décimales, enregistrez le fichier avec des points-virgules ou des tabulations comme séparateurs.</translation>
</message>
<message><location filename="../algorithms/common/gis/tables/table_files.py"/>
  <source>Rows above the table hold numbers, but were skipped as titles ({count}): {rows}.</source>
  <translation>Des lignes au-dessus du tableau contiennent des nombres, mais ont été ignorées comme des titres ({count}) : {rows}.</translation>
</message>
<message><location filename="../algorithms/common/gis/tables/table_files.py"/>
  <source>Rows that start with “#” were skipped ({count}): {rows}.</source>
  <translation>Des lignes commençant par « # » ont été ignorées ({count}) : {rows}.</translation>
</message>
<message><location filename="../algorithms/common/gis/tables/table_files.py"/>
  <source>The sheet “{name}” was read.</source>
  <translation>La feuille « {name} » a été lue.</translation>
</message>
<message><location filename="../algorithms/common/gis/tables/table_files.py"/>
  <source>Only the sheet “{name}” was read, though others may hold points too: {others}. To use one of those, load it as a layer.</source>
  <translation>Seule la feuille « {name} » a été lue, mais d’autres contiennent peut-être aussi des points : {others}. Pour utiliser l’une d’elles, chargez-la comme couche.</translation>
</message>
<message><location filename="../algorithms/common/gis/tables/table_files.py"/>
  <source>Several columns are called “{name}”. Give each a name of its own.</source>
  <translation>Plusieurs colonnes s’appellent « {name} ». Donnez à chacune un nom distinct.</translation>
</message>
<message><location filename="../algorithms/common/gis/tables/table_files.py"/>
  <source>The table has no column “{name}”. Choose among: {names}.</source>
  <translation>La table n’a pas de colonne « {name} ». Choisissez parmi : {names}.</translation>
</message>
<message><location filename="../algorithms/common/gis/tables/table_files.py"/>
  <source>Row {row} has a quotation mark that is not closed. Close or remove it.</source>
  <translation>La ligne {row} contient un guillemet non fermé. Fermez-le ou supprimez-le.</translation>
</message>
<message><location filename="../algorithms/common/gis/tables/table_files.py"/>
  <source>The spreadsheet {path} could not be opened. Save it again, or as CSV.</source>
  <translation>Impossible d’ouvrir la feuille de calcul {path}. Enregistrez-la de nouveau, ou en CSV.</translation>
</message>
<message><location filename="../algorithms/common/gis/tables/table_source.py"/>
  <source>{axis} of the geometry</source>
  <translation>{axis} de la géométrie</translation>
</message>
<message><location filename="../algorithms/common/gis/tables/table_source.py"/>
  <source>Feature {id} has several parts, so it is no single point or link. Split it, or remove it.</source>
  <translation>L’entité {id} a plusieurs parties ; ce n’est donc pas un point ou un lien unique. Séparez-la, ou supprimez-la.</translation>
</message>
<message><location filename="../algorithms/common/gis/tables/table_source.py"/>
  <source>Features without a geometry were skipped ({count}): {ids}.</source>
  <translation>Des entités sans géométrie ont été ignorées ({count}) : {ids}.</translation>
</message>
<message><location filename="../algorithms/common/gis/vector/areas.py"/>
  <source>A width applies to lines only, and “{name}” has none. Clear it.</source>
  <translation>La largeur ne s’applique qu’aux lignes, et « {name} » n’en contient pas. Effacez-la.</translation>
</message>
<message><location filename="../algorithms/common/gis/vector/areas.py"/>
  <source>The layer “{name}” has no usable geometry: it, or its selection, is empty.</source>
  <translation>La couche « {name} » n’a aucune géométrie exploitable : la couche ou sa sélection est vide.</translation>
</message>
<message><location filename="../algorithms/common/gis/vector/areas.py"/>
  <source>Feature {id} of “{name}” has an invalid geometry. Set invalid features filtering to “Do not filter” to have it repaired, or run “Fix geometries” first.</source>
  <translation>L’entité {id} de « {name} » a une géométrie invalide. Réglez le filtrage des éléments invalides sur « Ne pas filtrer » pour qu’elle soit réparée, ou exécutez d’abord « Réparer les géométries ».</translation>
</message>
<message><location filename="../algorithms/common/gis/vector/areas.py"/>
  <source>Feature {id} of “{name}” has the weight “{value}”. A weight must be a number, 0 or more.</source>
  <translation>L’entité {id} de « {name} » a pour poids « {value} ». Un poids doit être un nombre positif ou nul.</translation>
</message>
<message><location filename="../algorithms/common/gis/vector/areas.py"/>
  <source>Features skipped for having no geometry: {count}.</source>
  <translation>Entités ignorées, faute de géométrie : {count}.</translation>
</message>
<message><location filename="../algorithms/common/gis/vector/areas.py"/>
  <source>Features skipped for having an invalid geometry: {count}.</source>
  <translation>Entités ignorées pour géométrie invalide : {count}.</translation>
</message>
<message><location filename="../algorithms/common/gis/vector/areas.py"/>
  <source>Invalid geometries repaired: {count}.</source>
  <translation>Géométries invalides réparées : {count}.</translation>
</message>
<message><location filename="../algorithms/common/gis/vector/areas.py"/>
  <source>Stray lines or points skipped in a layer of mixed types: {count}.</source>
  <translation>Lignes ou points isolés ignorés dans une couche de types mixtes : {count}.</translation>
</message>
<message><location filename="../algorithms/common/gis/vector/areas.py"/>
  <source>Feature {id} of “{name}” lies outside the grid of “{operation}”. Choose another operation under Project Properties, Transformations. Check too that both CRSs are for this place.</source>
  <translation>L’entité {id} de « {name} » est hors de la grille de « {operation} ». Choisissez une autre opération dans Propriétés du projet, Transformations. Vérifiez aussi que les deux SCR sont faits pour ce lieu.</translation>
</message>
<message><location filename="../algorithms/common/gis/vector/areas.py"/>
  <source>Feature {id} of “{name}” lies outside the valid range of {crs}. Check the layer's CRS.</source>
  <translation>L’entité {id} de « {name} » est hors du domaine de validité de {crs}. Vérifiez le SCR de la couche.</translation>
</message>
<message><location filename="../algorithms/common/gis/vector/areas.py"/>
  <source>“{name}” holds lines, so the corridor's width is needed.</source>
  <translation>« {name} » contient des lignes : il faut indiquer la largeur du corridor.</translation>
</message>
<message><location filename="../algorithms/common/reports/affine_sections.py"/>
  <source>Local to base</source>
  <translation>Du local vers la base</translation>
</message>
<message><location filename="../algorithms/common/reports/affine_sections.py"/>
  <source>Base to local</source>
  <translation>De la base vers le local</translation>
</message>
<message><location filename="../algorithms/common/reports/affine_sections.py"/>
  <source>Numbers for other software</source>
  <translation>Valeurs pour d’autres logiciels</translation>
</message>
<message><location filename="../algorithms/common/reports/affine_sections.py"/>
  <source>The local grid is in {local}, and its base, {name}, in {base}. X and Y are in QGIS's order, usually easting and northing. Copy every digit.</source>
  <translation>Le système local est en {local}, et sa base, {name}, en {base}. X et Y sont dans l’ordre de QGIS, en général Est et Nord. Copiez tous les chiffres.</translation>
</message>
<message><location filename="../algorithms/common/reports/affine_sections.py"/>
  <source>the target grid</source>
  <translation>le système cible</translation>
</message>
<message><location filename="../algorithms/common/reports/affine_sections.py"/>
  <source>Scale and rotate about the point, then shift:</source>
  <translation>Mettez à l’échelle et tournez autour du point, puis translatez :</translation>
</message>
<message><location filename="../algorithms/common/reports/affine_sections.py"/>
  <source>Point, X</source>
  <translation>X du point</translation>
</message>
<message><location filename="../algorithms/common/reports/affine_sections.py"/>
  <source>Point, Y</source>
  <translation>Y du point</translation>
</message>
<message><location filename="../algorithms/common/reports/affine_sections.py"/>
  <source>Scale (new units per old unit)</source>
  <translation>Échelle (nouvelles unités par ancienne unité)</translation>
</message>
<message><location filename="../algorithms/common/reports/affine_sections.py"/>
  <source>Rotation (degrees clockwise)</source>
  <translation>Rotation (degrés, sens horaire)</translation>
</message>
<message><location filename="../algorithms/common/reports/affine_sections.py"/>
  <source>Shift, X</source>
  <translation>Translation en X</translation>
</message>
<message><location filename="../algorithms/common/reports/affine_sections.py"/>
  <source>Shift, Y</source>
  <translation>Translation en Y</translation>
</message>
<message><location filename="../algorithms/common/reports/affine_sections.py"/>
  <source>As EPSG method 9624, new X = A0 + A1·X + A2·Y and new Y = B0 + B1·X + B2·Y:</source>
  <translation>Selon la méthode EPSG 9624, nouveau X = A0 + A1·X + A2·Y et nouveau Y = B0 + B1·X + B2·Y :</translation>
</message>
<message><location filename="../algorithms/common/reports/affine_sections.py"/>
  <source>As IFC's IfcMapConversion, for a model in the local grid's coordinates and unit. Scale includes any change of unit. OrthogonalHeight is the height of the model's zero, which a grid does not tell.</source>
  <translation>Sous forme d’IfcMapConversion (IFC), pour une maquette dans les coordonnées et l’unité du système local. « Scale » comprend tout changement d’unité. OrthogonalHeight est l’altitude du zéro de la maquette, qu’un système plan ne donne pas.</translation>
</message>
<message><location filename="../algorithms/common/reports/design_names.py"/>
  <source>Polynomial (Reilly)</source>
  <translation>Polynôme (Reilly)</translation>
</message>
<message><location filename="../algorithms/common/reports/design_names.py"/>
  <source>Cubic (Ansermet)</source>
  <translation>Cubique (Ansermet)</translation>
</message>
<message><location filename="../algorithms/common/reports/design_names.py"/>
  <source>Laborde</source>
  <translation>Laborde</translation>
</message>
<message><location filename="../algorithms/common/reports/design_names.py"/>
  <source>Transverse Mercator</source>
  <translation>Mercator transverse</translation>
</message>
<message><location filename="../algorithms/common/reports/design_names.py"/>
  <source>Lambert conformal conic</source>
  <translation>Conique conforme de Lambert</translation>
</message>
<message><location filename="../algorithms/common/reports/design_names.py"/>
  <source>Oblique Mercator (Hotine)</source>
  <translation>Mercator oblique (Hotine)</translation>
</message>
<message><location filename="../algorithms/common/reports/design_names.py"/>
  <source>Oblique stereographic</source>
  <translation>Stéréographique oblique</translation>
</message>
<message><location filename="../algorithms/common/reports/design_names.py"/>
  <source>Best standard projection</source>
  <translation>Meilleure projection classique</translation>
</message>
<message><location filename="../algorithms/common/reports/design_names.py"/>
  <source>A polynomial distorts little, and works in QGIS, GDAL and PROJ. The free-form grid distorts least, but needs a grid file. CAD software and survey controllers know the standard projections: transverse Mercator, Lambert, oblique Mercator and stereographic.</source>
  <translation>Un polynôme déforme peu et fonctionne dans QGIS, GDAL et PROJ. La forme libre déforme le moins, mais exige un fichier de grille. Les logiciels de DAO et les carnets de terrain connaissent les projections classiques : Mercator transverse, Lambert, Mercator oblique et stéréographique.</translation>
</message>
<message><location filename="../algorithms/common/reports/design_names.py"/>
  <source>Least squares gives the lowest typical error, and minimax the lowest worst error. Balanced gives the lowest typical error that keeps the worst within 10% of minimax. Coverage brings the most land and people within the tolerance, which is the choice for mountains.</source>
  <translation>Les moindres carrés donnent la plus faible altération type, et le minimax la plus faible altération maximale. Le critère équilibré donne la plus faible altération type qui maintienne le maximum à moins de 10 % de celui du minimax. Le critère de couverture place le plus de terrain et d’habitants possible dans la tolérance, ce qui convient en montagne.</translation>
</message>
<message><location filename="../algorithms/common/reports/design_names.py"/>
  <source>As in the US State Plane system of 2022: transverse Mercator, one-parallel Lambert or oblique Mercator, rounded, and the last with its skew angle equal to its azimuth.</source>
  <translation>Comme dans le système State Plane de 2022 des États-Unis : Mercator transverse, Lambert tangente ou Mercator oblique, aux paramètres arrondis, la dernière ayant un angle de rotation égal à son azimut.</translation>
</message>
<message><location filename="../algorithms/common/reports/design_names.py"/>
  <source>The percentage of all weight that is spread evenly over the area; the rest follows your towns or other weights. Empty is 50 for coverage, and otherwise 0.</source>
  <translation>Le pourcentage du poids total réparti uniformément sur la zone ; le reste suit vos localités ou vos autres poids. Par défaut, 50 pour le critère de couverture, et 0 sinon.</translation>
</message>
<message><location filename="../algorithms/common/reports/design_names.py"/>
  <source>The better of the two</source>
  <translation>La meilleure des deux</translation>
</message>
<message><location filename="../algorithms/common/reports/design_names.py"/>
  <source>Mercator</source>
  <translation>Mercator</translation>
</message>
<message><location filename="../algorithms/common/reports/design_names.py"/>
  <source>Stereographic</source>
  <translation>Stéréographique</translation>
</message>
<message><location filename="../algorithms/common/reports/design_names.py"/>
  <source>Polynomial of order {order}</source>
  <translation>Polynôme d’ordre {order}</translation>
</message>
<message><location filename="../algorithms/common/reports/design_names.py"/>
  <source>Polar stereographic</source>
  <translation>Stéréographique polaire</translation>
</message>
<message><location filename="../algorithms/common/reports/distortion_styles.py"/>
  <source>Grid too long (+)</source>
  <translation>Allongement (+)</translation>
</message>
<message><location filename="../algorithms/common/reports/distortion_styles.py"/>
  <source>True to scale (0 ppm)</source>
  <translation>Échelle conservée (0 ppm)</translation>
</message>
<message><location filename="../algorithms/common/reports/distortion_styles.py"/>
  <source>Grid too short (−)</source>
  <translation>Raccourcissement (−)</translation>
</message>
<message><location filename="../algorithms/common/reports/distortion_styles.py"/>
  <source>Grid too long</source>
  <translation>Allongement</translation>
</message>
<message><location filename="../algorithms/common/reports/distortion_styles.py"/>
  <source>Grid too short</source>
  <translation>Raccourcissement</translation>
</message>
<message><location filename="../algorithms/common/reports/error_charts.py"/>
  <source>By weight</source>
  <translation>Avec pondération</translation>
</message>
<message><location filename="../algorithms/common/reports/error_charts.py"/>
  <source>Within {tolerance} ppm</source>
  <translation>Sous {tolerance} ppm</translation>
</message>
<message><location filename="../algorithms/common/reports/error_charts.py"/>
  <source>Share of the points (%)</source>
  <translation>Part des points (%)</translation>
</message>
<message><location filename="../algorithms/common/reports/error_charts.py"/>
  <source>Share of the area (%)</source>
  <translation>Part de la zone (%)</translation>
</message>
<message><location filename="../algorithms/common/reports/error_charts.py"/>
  <source>Scale error (ppm)</source>
  <translation>Altération linéaire (ppm)</translation>
</message>
<message><location filename="../algorithms/common/reports/error_charts.py"/>
  <source>Size of the scale error (ppm)</source>
  <translation>Altération linéaire absolue (ppm)</translation>
</message>
<message><location filename="../algorithms/common/reports/error_charts.py"/>
  <source>Share within that size (%)</source>
  <translation>Part sous cette valeur (%)</translation>
</message>
<message><location filename="../algorithms/common/reports/fit_sections.py"/>
  <source>The fit passes through its {count} points, with no redundancy.</source>
  <translation>L’ajustement passe exactement par ses points ({count}), sans redondance.</translation>
</message>
<message><location filename="../algorithms/common/reports/fit_sections.py"/>
  <source>The {count} common points fit with an RMS of {rms} m.</source>
  <translation>Les {count} points communs s’ajustent avec une EMQ de {rms} m.</translation>
</message>
<message><location filename="../algorithms/common/reports/fit_sections.py"/>
  <source>Left out in turn, they are predicted to {check} m RMS: expect that much between the points.</source>
  <translation>Écartés à tour de rôle, ils sont prédits avec une EMQ de {check} m : c’est la précision à attendre entre les points.</translation>
</message>
<message><location filename="../algorithms/common/reports/fit_sections.py"/>
  <source>There is no redundancy: the points are just enough for the unknowns, so a wrong coordinate cannot show and the accuracy is unknown. Add points, or fit a simpler model.</source>
  <translation>Il n’y a aucune redondance : les points suffisent tout juste à déterminer les inconnues, si bien qu’une coordonnée fausse passe inaperçue et que la précision est inconnue. Ajoutez des points, ou ajustez un modèle plus simple.</translation>
</message>
<message><location filename="../algorithms/common/reports/fit_sections.py"/>
  <source>Outliers ({count}), with their distance from a fit to the other points: {names}. They are still in the fit. Check their coordinates, and correct them or leave them out.</source>
  <translation>Points aberrants ({count}), avec leur écart à un ajustement sur les autres points : {names}. Ils restent dans l’ajustement. Vérifiez leurs coordonnées, puis corrigez-les ou écartez-les.</translation>
</message>
<message><location filename="../algorithms/common/reports/fit_sections.py"/>
  <source>The other points hardly check these ({count}), so an error in them would not show: {names}.</source>
  <translation>Ces points ({count}) sont à peine contrôlés par les autres, et une faute y passerait inaperçue : {names}.</translation>
</message>
<message><location filename="../algorithms/common/reports/fit_sections.py"/>
  <source>Left out as asked ({count}), with their distance from the fit: {names}.</source>
  <translation>Points écartés à votre demande ({count}), avec leur écart à l’ajustement : {names}.</translation>
</message>
<message><location filename="../algorithms/common/reports/fit_sections.py"/>
  <source>common points</source>
  <translation>points communs</translation>
</message>
<message><location filename="../algorithms/common/reports/fit_sections.py"/>
  <source>RMS residual (m)</source>
  <translation>EMQ des résidus (m)</translation>
</message>
<message><location filename="../algorithms/common/reports/fit_sections.py"/>
  <source>RMS left out in turn (m)</source>
  <translation>EMQ en validation croisée (m)</translation>
</message>
<message><location filename="../algorithms/common/reports/fit_sections.py"/>
  <source>largest residual (m)</source>
  <translation>résidu maximal (m)</translation>
</message>
<message><location filename="../algorithms/common/reports/fit_sections.py"/>
  <source>outliers</source>
  <translation>points aberrants</translation>
</message>
<message><location filename="../algorithms/common/reports/fit_sections.py"/>
  <source>Parameter</source>
  <translation>Paramètre</translation>
</message>
<message><location filename="../algorithms/common/reports/fit_sections.py"/>
  <source>Value</source>
  <translation>Valeur</translation>
</message>
<message><location filename="../algorithms/common/reports/fit_sections.py"/>
  <source>Standard error</source>
  <translation>Écart-type</translation>
</message>
<message><location filename="../algorithms/common/reports/fit_sections.py"/>
  <source>Arrows run from the given to the fitted position, enlarged. Neighbours that point the same way show distortion that the fit has not taken up. Outside the dashed hull the fit is unchecked.</source>
  <translation>Les flèches, agrandies, vont de la position donnée à la position ajustée. Des flèches voisines de même sens révèlent une déformation que l’ajustement n’a pas absorbée. Hors de l’enveloppe en tirets, l’ajustement n’est pas contrôlé.</translation>
</message>
<message><location filename="../algorithms/common/reports/fit_sections.py"/>
  <source>The {count} worst points. The residual layer has them all.</source>
  <translation>Les {count} points les moins bons. La couche des résidus les contient tous.</translation>
</message>
<message><location filename="../algorithms/common/reports/fit_sections.py"/>
  <source>Length (m)</source>
  <translation>Norme (m)</translation>
</message>
<message><location filename="../algorithms/common/reports/fit_sections.py"/>
  <source>Left out (m)</source>
  <translation>Si écarté (m)</translation>
</message>
<message><location filename="../algorithms/common/reports/fit_sections.py"/>
  <source>Redundancy</source>
  <translation>Redondance</translation>
</message>
<message><location filename="../algorithms/common/reports/fit_sections.py"/>
  <source>Outlier</source>
  <translation>Aberrant</translation>
</message>
<message><location filename="../algorithms/common/reports/fit_sections.py"/>
  <source>yes</source>
  <translation>oui</translation>
</message>
<message><location filename="../algorithms/common/reports/fit_sections.py"/>
  <source>Points left out as asked</source>
  <translation>Points écartés à votre demande</translation>
</message>
<message><location filename="../algorithms/common/reports/fit_sections.py"/>
  <source>They had no part in the fit or in its statistics. Each miss is fitted minus given.</source>
  <translation>Ils n’entrent ni dans l’ajustement ni dans ses statistiques. Chaque écart est la position ajustée moins la position donnée.</translation>
</message>
<message><location filename="../algorithms/common/reports/fit_sections.py"/>
  <source>East (m)</source>
  <translation>Est (m)</translation>
</message>
<message><location filename="../algorithms/common/reports/fit_sections.py"/>
  <source>North (m)</source>
  <translation>Nord (m)</translation>
</message>
<message><location filename="../algorithms/common/reports/fit_sections.py"/>
  <source>Up (m)</source>
  <translation>Hauteur (m)</translation>
</message>
<message><location filename="../algorithms/common/reports/fit_sections.py"/>
  <source>Statistics and checks</source>
  <translation>Statistiques et contrôles</translation>
</message>
<message><location filename="../algorithms/common/reports/fit_sections.py"/>
  <source>Standard deviation of unit weight, σ0</source>
  <translation>Écart-type de l’unité de poids, σ0</translation>
</message>
<message><location filename="../algorithms/common/reports/fit_sections.py"/>
  <source>σ0 of one coordinate (m)</source>
  <translation>σ0 d’une coordonnée (m)</translation>
</message>
<message><location filename="../algorithms/common/reports/fit_sections.py"/>
  <source>Unknowns</source>
  <translation>Inconnues</translation>
</message>
<message><location filename="../algorithms/common/reports/fit_sections.py"/>
  <source>Degrees of freedom</source>
  <translation>Degrés de liberté</translation>
</message>
<message><location filename="../algorithms/common/reports/fit_sections.py"/>
  <source>Sum of the redundancy numbers, which must equal them</source>
  <translation>Somme des redondances partielles, qui doit leur être égale</translation>
</message>
<message><location filename="../algorithms/common/reports/fit_sections.py"/>
  <source>Smallest redundancy number of a point</source>
  <translation>Plus petite redondance partielle d’un point</translation>
</message>
<message><location filename="../algorithms/common/reports/fit_sections.py"/>
  <source>Variance factor, σ0²</source>
  <translation>Facteur de variance, σ0²</translation>
</message>
<message><location filename="../algorithms/common/reports/fit_sections.py"/>
  <source>no redundancy</source>
  <translation>aucune redondance</translation>
</message>
<message><location filename="../algorithms/common/reports/fit_sections.py"/>
  <source>Normal equations AᵀWv = 0: largest relative misclosure</source>
  <translation>Équations normales AᵀWv = 0 : plus grand écart relatif de fermeture</translation>
</message>
<message><location filename="../algorithms/common/reports/fit_sections.py"/>
  <source>Standard errors are scaled by σ0. A redundancy number is the share of a point's error that shows in its residual. Each point is tested against a fit to the others (an F test of its coordinates together); with normal errors alone, about {percent:g} set in 100 has a point flagged.</source>
  <translation>Les écarts-types sont mis à l’échelle par σ0. La redondance partielle est la part de l’erreur d’un point qui apparaît dans son résidu. Chaque point est testé par rapport à un ajustement sur les autres (test de Fisher sur l’ensemble de ses coordonnées) ; avec de seules erreurs gaussiennes, un point est signalé dans environ {percent:g} % des jeux.</translation>
</message>
<message><location filename="../algorithms/common/reports/fit_sections.py"/>
  <source>The residuals agree with the standard deviations: σ0² is within {low} to {high} (χ², 95%).</source>
  <translation>Les résidus sont compatibles avec les écarts-types : σ0² est compris entre {low} et {high} (χ², 95 %).</translation>
</message>
<message><location filename="../algorithms/common/reports/fit_sections.py"/>
  <source>The residuals disagree with the standard deviations: σ0² is outside {low} to {high} (χ², 95%). Above that range the points or the model are worse than stated; below it, better.</source>
  <translation>Les résidus sont incompatibles avec les écarts-types : σ0² sort de l’intervalle de {low} à {high} (χ², 95 %). Au-dessus, les points ou le modèle sont moins bons qu’annoncé ; au-dessous, meilleurs.</translation>
</message>
<message><location filename="../algorithms/common/reports/fit_sections.py"/>
  <source>outliers: {length:g} m</source>
  <translation>points aberrants : {length:g} m</translation>
</message>
<message><location filename="../algorithms/common/reports/fit_sections.py"/>
  <source>Longitude (°)</source>
  <translation>Longitude (°)</translation>
</message>
<message><location filename="../algorithms/common/reports/fit_sections.py"/>
  <source>Easting</source>
  <translation>Est</translation>
</message>
<message><location filename="../algorithms/common/reports/fit_sections.py"/>
  <source>Latitude (°)</source>
  <translation>Latitude (°)</translation>
</message>
<message><location filename="../algorithms/common/reports/fit_sections.py"/>
  <source>Northing</source>
  <translation>Nord</translation>
</message>
<message><location filename="../algorithms/common/reports/map_figures.py"/>
  <source>Easting (km)</source>
  <translation>Est (km)</translation>
</message>
<message><location filename="../algorithms/common/reports/map_figures.py"/>
  <source>Northing (km)</source>
  <translation>Nord (km)</translation>
</message>
<message><location filename="../algorithms/common/reports/projection_sections.py"/>
  <source>EPSG method {code}</source>
  <translation>Méthode EPSG {code}</translation>
</message>
<message><location filename="../algorithms/common/reports/projection_sections.py"/>
  <source>Base projection</source>
  <translation>Projection de base</translation>
</message>
<message><location filename="../algorithms/common/reports/projection_sections.py"/>
  <source>Projection</source>
  <translation>Projection</translation>
</message>
<message><location filename="../algorithms/common/reports/projection_sections.py"/>
  <source>Flattening</source>
  <translation>Aplatissement</translation>
</message>
<message><location filename="../algorithms/common/reports/projection_sections.py"/>
  <source>Symbol</source>
  <translation>Symbole</translation>
</message>
<message><location filename="../algorithms/common/reports/projection_sections.py"/>
  <source>Real part</source>
  <translation>Partie réelle</translation>
</message>
<message><location filename="../algorithms/common/reports/projection_sections.py"/>
  <source>Imaginary part</source>
  <translation>Partie imaginaire</translation>
</message>
<message><location filename="../algorithms/common/reports/projection_sections.py"/>
  <source>Real part (m)</source>
  <translation>Partie réelle (m)</translation>
</message>
<message><location filename="../algorithms/common/reports/projection_sections.py"/>
  <source>Imaginary part (m)</source>
  <translation>Partie imaginaire (m)</translation>
</message>
<message><location filename="../algorithms/common/reports/projection_sections.py"/>
  <source>Coefficient</source>
  <translation>Coefficient</translation>
</message>
<message><location filename="../algorithms/common/reports/projection_sections.py"/>
  <source>These are in the form of Reilly and of LINZ's New Zealand Map Grid: the northing is the real part, and the sum is multiplied by the semi-major axis.</source>
  <translation>Ils sont sous la forme de Reilly et de la projection néo-zélandaise (NZMG) du LINZ : la coordonnée Nord est la partie réelle, et la somme est multipliée par le demi-grand axe.</translation>
</message>
<message><location filename="../algorithms/common/reports/projection_sections.py"/>
  <source>Formulas</source>
  <translation>Formules</translation>
</message>
<message><location filename="../algorithms/common/reports/projection_sections.py"/>
  <source>λ is the longitude east of Greenwich, φ the latitude, E the easting and N the northing. Work with every angle in radians, in double precision. atan2(y, x) is the angle of the point (x, y), and i is √−1.</source>
  <translation>λ est la longitude à l’est de Greenwich, φ la latitude, E la coordonnée Est et N la coordonnée Nord. Calculez avec tous les angles en radians, en double précision. atan2(y, x) est l’angle polaire du point (x, y), et i vaut √−1.</translation>
</message>
<message><location filename="../algorithms/common/reports/projection_sections.py"/>
  <source>Once:</source>
  <translation>Constantes, à calculer une fois :</translation>
</message>
<message><location filename="../algorithms/common/reports/projection_sections.py"/>
  <source>From longitude and latitude to the grid:</source>
  <translation>De la longitude et de la latitude aux coordonnées planes :</translation>
</message>
<message><location filename="../algorithms/common/reports/projection_sections.py"/>
  <source>And back, repeating each line with ← until its value settles:</source>
  <translation>Et en sens inverse, en itérant chaque ligne marquée ← jusqu’à ce que sa valeur se stabilise :</translation>
</message>
<message><location filename="../algorithms/common/reports/projection_sections.py"/>
  <source>With D the derivative of E + i·N by λ, in metres, the scale factor is |D|·√(1 − e²·sin(φ)²) / (a·cos(φ)) and the convergence is the argument of D. At a height h above the ellipsoid, multiply the scale factor by G / (G + h), where G = a·√(1 − e²) / (1 − e²·sin(φ)²).</source>
  <translation>Si D est la dérivée de E + i·N par rapport à λ, en mètres, le module linéaire vaut |D|·√(1 − e²·sin(φ)²) / (a·cos(φ)) et la convergence des méridiens est l’argument de D. À une hauteur h au-dessus de l’ellipsoïde, multipliez le module par G / (G + h), où G = a·√(1 − e²) / (1 − e²·sin(φ)²).</translation>
</message>
<message><location filename="../algorithms/common/reports/projection_sections.py"/>
  <source>To make the CRS again from these numbers, enter them in Isoscale's “Define a projection from published parameters”, with the same datum and unit, and with:</source>
  <translation>Pour recréer le SCR à partir de ces nombres, saisissez-les dans « Définir une projection à partir de paramètres publiés » d’Isoscale, avec le même système géodésique, la même unité, et avec :</translation>
</message>
<message><location filename="../algorithms/common/reports/projection_sections.py"/>
  <source>Method</source>
  <translation>Méthode</translation>
</message>
<message><location filename="../algorithms/common/reports/projection_sections.py"/>
  <source>Inverse series</source>
  <translation>Série inverse</translation>
</message>
<message><location filename="../algorithms/common/reports/projection_sections.py"/>
  <source>On the way back, ζ = Σ(k = 1…{order}) C[k]·z^k can stand for the two lines that find ζ. It was fitted to the area, where it misses by at most {miss} mm. Outside the area its error grows quickly.</source>
  <translation>Au retour, ζ = Σ(k = 1…{order}) C[k]·z^k peut remplacer les deux lignes qui donnent ζ. Cette série est ajustée sur la zone, où son écart ne dépasse pas {miss} mm. Hors de la zone, son erreur croît vite.</translation>
</message>
<message><location filename="../algorithms/common/reports/projection_sections.py"/>
  <source>For millimetres, take it as the first value of ζ, and repeat the line with ←.</source>
  <translation>Pour atteindre le millimètre, prenez-la comme première valeur de ζ, et répétez la ligne marquée ←.</translation>
</message>
<message><location filename="../algorithms/common/reports/projection_sections.py"/>
  <source>Inverse coefficient</source>
  <translation>Coefficient inverse</translation>
</message>
<message><location filename="../algorithms/common/reports/projection_sections.py"/>
  <source>Semi-major axis</source>
  <translation>Demi-grand axe</translation>
</message>
<message><location filename="../algorithms/common/reports/projection_sections.py"/>
  <source>Length of the grid's unit</source>
  <translation>Longueur de l’unité de la projection</translation>
</message>
<message><location filename="../algorithms/common/reports/projection_sections.py"/>
  <source>Rectifying radius</source>
  <translation>Rayon rectifiant</translation>
</message>
<message><location filename="../algorithms/common/reports/projection_sections.py"/>
  <source>Length that scales the polynomial's variable</source>
  <translation>Longueur de normalisation de la variable du polynôme</translation>
</message>
<message><location filename="../algorithms/common/reports/projection_sections.py"/>
  <source>Easting of the polynomial's centre</source>
  <translation>Coordonnée Est du centre du polynôme</translation>
</message>
<message><location filename="../algorithms/common/reports/projection_sections.py"/>
  <source>Northing of the polynomial's centre</source>
  <translation>Coordonnée Nord du centre du polynôme</translation>
</message>
<message><location filename="../algorithms/common/reports/projection_sections.py"/>
  <source>Ansermet's A</source>
  <translation>A d’Ansermet</translation>
</message>
<message><location filename="../algorithms/common/reports/projection_sections.py"/>
  <source>Ansermet's B</source>
  <translation>B d’Ansermet</translation>
</message>
<message><location filename="../algorithms/common/reports/projection_sections.py"/>
  <source>Azimuth of Laborde's axis</source>
  <translation>Azimut de l’axe de Laborde</translation>
</message>
<message><location filename="../algorithms/common/reports/projection_sections.py"/>
  <source>Convergence at the origin</source>
  <translation>Convergence des méridiens à l’origine</translation>
</message>
<message><location filename="../algorithms/common/reports/projection_sections.py"/>
  <source>False easting</source>
  <translation>Constante Est</translation>
</message>
<message><location filename="../algorithms/common/reports/projection_sections.py"/>
  <source>False northing</source>
  <translation>Constante Nord</translation>
</message>
<message><location filename="../algorithms/common/reports/projection_sections.py"/>
  <source>Term of Krüger's series</source>
  <translation>Terme de la série de Krüger</translation>
</message>
<message><location filename="../algorithms/common/reports/projection_sections.py"/>
  <source>{name}, step {step}</source>
  <translation>{name}, étape {step}</translation>
</message>
<message><location filename="../algorithms/common/reports/projection_sections.py"/>
  <source>Test points</source>
  <translation>Points de contrôle</translation>
</message>
<message><location filename="../algorithms/common/reports/projection_sections.py"/>
  <source>Another implementation should give these coordinates to the last digit, give or take one. Positions are exact as printed, on {datum}. The scale factor is that on the ellipsoid.</source>
  <translation>Un autre programme doit retrouver ces coordonnées à une unité près sur le dernier chiffre. Les positions sont exactes telles qu’imprimées, dans le système {datum}. Le module linéaire se rapporte à l’ellipsoïde.</translation>
</message>
<message><location filename="../algorithms/common/reports/projection_sections.py"/>
  <source>Easting ({unit})</source>
  <translation>Est ({unit})</translation>
</message>
<message><location filename="../algorithms/common/reports/projection_sections.py"/>
  <source>Northing ({unit})</source>
  <translation>Nord ({unit})</translation>
</message>
<message><location filename="../algorithms/common/reports/projection_sections.py"/>
  <source>Scale factor</source>
  <translation>Module linéaire</translation>
</message>
<message><location filename="../algorithms/common/reports/projection_sections.py"/>
  <source>Convergence (°)</source>
  <translation>Convergence (°)</translation>
</message>
<message><location filename="../algorithms/common/reports/registry_names.py"/>
  <source>metre</source>
  <translation>mètre</translation>
</message>
<message><location filename="../algorithms/common/reports/registry_names.py"/>
  <source>foot</source>
  <translation>pied</translation>
</message>
<message><location filename="../algorithms/common/reports/registry_names.py"/>
  <source>US survey foot</source>
  <translation>pied US</translation>
</message>
<message><location filename="../algorithms/common/reports/registry_names.py"/>
  <source>Gauss Schreiber Transverse Mercator</source>
  <translation>Mercator transverse de Gauss-Schreiber</translation>
</message>
<message><location filename="../algorithms/common/reports/registry_names.py"/>
  <source>Hotine Oblique Mercator (variant B)</source>
  <translation>Mercator oblique de Hotine (variante B)</translation>
</message>
<message><location filename="../algorithms/common/reports/registry_names.py"/>
  <source>Lambert Conic Conformal (1SP)</source>
  <translation>Conique conforme de Lambert tangente (1SP)</translation>
</message>
<message><location filename="../algorithms/common/reports/registry_names.py"/>
  <source>Lambert Conic Conformal (2SP)</source>
  <translation>Conique conforme de Lambert sécante (2SP)</translation>
</message>
<message><location filename="../algorithms/common/reports/registry_names.py"/>
  <source>Mercator (variant B)</source>
  <translation>Mercator (variante B)</translation>
</message>
<message><location filename="../algorithms/common/reports/registry_names.py"/>
  <source>Oblique Stereographic</source>
  <translation>Stéréographique oblique</translation>
</message>
<message><location filename="../algorithms/common/reports/registry_names.py"/>
  <source>Polar Stereographic (variant A)</source>
  <translation>Stéréographique polaire (variante A)</translation>
</message>
<message><location filename="../algorithms/common/reports/registry_names.py"/>
  <source>Angle from Rectified to Skew Grid</source>
  <translation>Angle du quadrillage redressé au quadrillage oblique</translation>
</message>
<message><location filename="../algorithms/common/reports/registry_names.py"/>
  <source>Azimuth of initial line</source>
  <translation>Azimut de la ligne centrale</translation>
</message>
<message><location filename="../algorithms/common/reports/registry_names.py"/>
  <source>Easting at projection centre</source>
  <translation>Coordonnée Est du centre de projection</translation>
</message>
<message><location filename="../algorithms/common/reports/registry_names.py"/>
  <source>Latitude of 1st standard parallel</source>
  <translation>Latitude du premier parallèle automécoïque</translation>
</message>
<message><location filename="../algorithms/common/reports/registry_names.py"/>
  <source>Latitude of natural origin</source>
  <translation>Latitude de l’origine naturelle</translation>
</message>
<message><location filename="../algorithms/common/reports/registry_names.py"/>
  <source>Latitude of projection centre</source>
  <translation>Latitude du centre de projection</translation>
</message>
<message><location filename="../algorithms/common/reports/registry_names.py"/>
  <source>Longitude of natural origin</source>
  <translation>Longitude de l’origine naturelle</translation>
</message>
<message><location filename="../algorithms/common/reports/registry_names.py"/>
  <source>Longitude of projection centre</source>
  <translation>Longitude du centre de projection</translation>
</message>
<message><location filename="../algorithms/common/reports/registry_names.py"/>
  <source>Northing at projection centre</source>
  <translation>Coordonnée Nord du centre de projection</translation>
</message>
<message><location filename="../algorithms/common/reports/registry_names.py"/>
  <source>Scale factor at natural origin</source>
  <translation>Facteur d’échelle à l’origine naturelle</translation>
</message>
<message><location filename="../algorithms/common/reports/registry_names.py"/>
  <source>Scale factor on initial line</source>
  <translation>Facteur d’échelle sur la ligne centrale</translation>
</message>
<message><location filename="../algorithms/common/reports/report.py"/>
  <source>Made with Isoscale {version} on {date}.</source>
  <translation>Établi avec Isoscale {version} le {date}.</translation>
</message>
<message><location filename="../algorithms/common/reports/report.py"/>
  <source>This report has no figures because the Python package matplotlib is not installed.</source>
  <translation>Ce rapport ne comporte pas de figures, car le paquet Python matplotlib n’est pas installé.</translation>
</message>
<message><location filename="../algorithms/common/reports/residual_arrows.py"/>
  <source>1 cm = {length:g} m</source>
  <translation>1 cm = {length:g} m</translation>
</message>
<message><location filename="../algorithms/common/reports/residual_arrows.py"/>
  <source>Outlier: 1 cm = {length:g} m</source>
  <translation>Aberrant : 1 cm = {length:g} m</translation>
</message>
<message><location filename="../algorithms/common/reports/residual_arrows.py"/>
  <source>Left out: 1 cm = {length:g} m</source>
  <translation>Écarté : 1 cm = {length:g} m</translation>
</message>
<message><location filename="../algorithms/common/reports/route_section.py"/>
  <source>Along the route</source>
  <translation>Le long du tracé</translation>
</message>
<message><location filename="../algorithms/common/reports/route_section.py"/>
  <source>Each point of the corridor has the height of the nearest point of the line. Chainage is measured on the ellipsoid from the first free end; lines that do not join follow one another, with a break.</source>
  <translation>Chaque point du corridor a la hauteur du point le plus proche de la ligne. L’abscisse curviligne est mesurée sur l’ellipsoïde depuis la première extrémité libre ; les lignes disjointes se suivent, avec une coupure.</translation>
</message>
<message><location filename="../algorithms/common/reports/route_section.py"/>
  <source>The route is {length} km long. Its scale error is largest near km {chainage}.</source>
  <translation>Le tracé mesure {length} km. Son altération linéaire est la plus forte vers le km {chainage}.</translation>
</message>
<message><location filename="../algorithms/common/reports/route_section.py"/>
  <source>On the line</source>
  <translation>Sur la ligne</translation>
</message>
<message><location filename="../algorithms/common/reports/route_section.py"/>
  <source>Across the corridor</source>
  <translation>Sur la largeur du corridor</translation>
</message>
<message><location filename="../algorithms/common/reports/route_section.py"/>
  <source>Ellipsoidal height (m)</source>
  <translation>Hauteur ellipsoïdale (m)</translation>
</message>
<message><location filename="../algorithms/common/reports/route_section.py"/>
  <source>Chainage (km)</source>
  <translation>Abscisse curviligne (km)</translation>
</message>
<message><location filename="../algorithms/common/reports/site_sections.py"/>
  <source>on the ground</source>
  <translation>au sol</translation>
</message>
<message><location filename="../algorithms/common/reports/site_sections.py"/>
  <source>on the ellipsoid</source>
  <translation>sur l’ellipsoïde</translation>
</message>
<message><location filename="../algorithms/common/reports/site_sections.py"/>
  <source>Within {tolerance} ppm: {area}% of the area, {towns}% of the towns and {weight}% of the weight.</source>
  <translation>Sous {tolerance} ppm : {area} % de la zone, {towns} % des localités et {weight} % du poids.</translation>
</message>
<message><location filename="../algorithms/common/reports/site_sections.py"/>
  <source>Within {tolerance} ppm: {area}% of the area and {weight}% of the weight.</source>
  <translation>Sous {tolerance} ppm : {area} % de la zone et {weight} % du poids.</translation>
</message>
<message><location filename="../algorithms/common/reports/site_sections.py"/>
  <source>Within {tolerance} ppm: {area}% of the area.</source>
  <translation>Sous {tolerance} ppm : {area} % de la zone.</translation>
</message>
<message><location filename="../algorithms/common/reports/site_sections.py"/>
  <source>RMS scale error</source>
  <translation>Altération linéaire, EMQ</translation>
</message>
<message><location filename="../algorithms/common/reports/site_sections.py"/>
  <source>Weighted RMS</source>
  <translation>EMQ pondérée</translation>
</message>
<message><location filename="../algorithms/common/reports/site_sections.py"/>
  <source>Largest scale error</source>
  <translation>Altération maximale</translation>
</message>
<message><location filename="../algorithms/common/reports/site_sections.py"/>
  <source>Floor for the largest</source>
  <translation>Plancher du maximum</translation>
</message>
<message><location filename="../algorithms/common/reports/site_sections.py"/>
  <source>Of the points within {tolerance} ppm</source>
  <translation>Des points sous {tolerance} ppm</translation>
</message>
<message><location filename="../algorithms/common/reports/site_sections.py"/>
  <source>Of the area within {tolerance} ppm</source>
  <translation>De la zone sous {tolerance} ppm</translation>
</message>
<message><location filename="../algorithms/common/reports/site_sections.py"/>
  <source>Of the towns</source>
  <translation>Des localités</translation>
</message>
<message><location filename="../algorithms/common/reports/site_sections.py"/>
  <source>Of the weight</source>
  <translation>Du poids</translation>
</message>
<message><location filename="../algorithms/common/reports/site_sections.py"/>
  <source>{share}%</source>
  <translation>{share} %</translation>
</message>
<message><location filename="../algorithms/common/reports/site_sections.py"/>
  <source>Scale error {surface}. Red: the grid is too long. Blue: it is too short. Isoscale lines join places of equal error, in ppm.</source>
  <translation>Altération linéaire {surface}. En rouge, la projection allonge les distances ; en bleu, elle les raccourcit. Les isomètres relient les lieux d’égale altération, en ppm.</translation>
</message>
<message><location filename="../algorithms/common/reports/site_sections.py"/>
  <source>How the error is spread</source>
  <translation>Répartition de l’altération</translation>
</message>
<message><location filename="../algorithms/common/reports/site_sections.py"/>
  <source>Left: how often each scale error occurs. Right: the share that any tolerance would take in.</source>
  <translation>À gauche : la fréquence de chaque altération linéaire. À droite : la part qui respecterait une tolérance donnée.</translation>
</message>
<message><location filename="../algorithms/common/reports/site_sections.py"/>
  <source>RMS scale error (ppm)</source>
  <translation>Altération, EMQ (ppm)</translation>
</message>
<message><location filename="../algorithms/common/reports/site_sections.py"/>
  <source>Weighted RMS scale error (ppm)</source>
  <translation>Altération, EMQ pondérée (ppm)</translation>
</message>
<message><location filename="../algorithms/common/reports/site_sections.py"/>
  <source>Lowest scale error (ppm)</source>
  <translation>Altération la plus basse (ppm)</translation>
</message>
<message><location filename="../algorithms/common/reports/site_sections.py"/>
  <source>Highest scale error (ppm)</source>
  <translation>Altération la plus haute (ppm)</translation>
</message>
<message><location filename="../algorithms/common/reports/site_sections.py"/>
  <source>Points within {tolerance} ppm (%)</source>
  <translation>Points sous {tolerance} ppm (%)</translation>
</message>
<message><location filename="../algorithms/common/reports/site_sections.py"/>
  <source>Area within {tolerance} ppm (%)</source>
  <translation>Superficie sous {tolerance} ppm (%)</translation>
</message>
<message><location filename="../algorithms/common/reports/site_sections.py"/>
  <source>Towns within {tolerance} ppm (%)</source>
  <translation>Localités sous {tolerance} ppm (%)</translation>
</message>
<message><location filename="../algorithms/common/reports/site_sections.py"/>
  <source>Weight within {tolerance} ppm (%)</source>
  <translation>Poids sous {tolerance} ppm (%)</translation>
</message>
<message><location filename="../algorithms/common/reports/site_sections.py"/>
  <source>{count} points. The figures say nothing of the land between them.</source>
  <translation>{count} points. Les valeurs ne disent rien du terrain qui les sépare.</translation>
</message>
<message><location filename="../algorithms/common/reports/site_sections.py"/>
  <source>{size}, sampled at {count} points inside it and along its outline.</source>
  <translation>{size}, échantillonnés en {count} points à l’intérieur et le long du contour.</translation>
</message>
<message><location filename="../algorithms/common/reports/site_sections.py"/>
  <source>From {source}.</source>
  <translation>D’après {source}.</translation>
</message>
<message><location filename="../algorithms/common/reports/site_sections.py"/>
  <source>They run from {lowest} to {highest} m above the ellipsoid.</source>
  <translation>Elles vont de {lowest} à {highest} m au-dessus de l’ellipsoïde.</translation>
</message>
<message><location filename="../algorithms/common/reports/site_sections.py"/>
  <source>None: the figures are for the ellipsoid. On the ground, every 100 m of height takes off {ppm} ppm.</source>
  <translation>Aucune : les valeurs se rapportent à l’ellipsoïde. Au sol, chaque tranche de 100 m de hauteur retranche {ppm} ppm.</translation>
</message>
<message><location filename="../algorithms/common/reports/site_sections.py"/>
  <source>Heights</source>
  <translation>Hauteurs</translation>
</message>
<message><location filename="../algorithms/common/reports/site_sections.py"/>
  <source>Weights</source>
  <translation>Poids</translation>
</message>
<message><location filename="../algorithms/common/reports/site_sections.py"/>
  <source>Length on the grid over length {surface}, less 1. It is positive where the grid is too long; 1 ppm is 1 mm per km.</source>
  <translation>Le rapport de la longueur en projection à la longueur {surface}, moins 1. Elle est positive là où la projection allonge les distances ; 1 ppm vaut 1 mm par km.</translation>
</message>
<message><location filename="../algorithms/common/reports/site_sections.py"/>
  <source>Scale error</source>
  <translation>Altération linéaire</translation>
</message>
<message><location filename="../algorithms/common/reports/site_sections.py"/>
  <source>RMS</source>
  <translation>EMQ</translation>
</message>
<message><location filename="../algorithms/common/reports/site_sections.py"/>
  <source>Its root mean square: the size of a typical error.</source>
  <translation>Sa moyenne quadratique : la grandeur d’une altération type.</translation>
</message>
<message><location filename="../algorithms/common/reports/site_sections.py"/>
  <source>By Chebyshev's theorem, no conformal projection of any kind has a largest error below this. For an area in scattered parts, even the best stays well above it.</source>
  <translation>D’après le théorème de Tchebychev, aucune projection conforme, quelle qu’elle soit, n’a une altération maximale inférieure à cette valeur. Pour une zone morcelée, même la meilleure reste bien au-dessus.</translation>
</message>
<message><location filename="../algorithms/common/reports/site_sections.py"/>
  <source>Floor</source>
  <translation>Plancher</translation>
</message>
<message><location filename="../algorithms/common/reports/site_sections.py"/>
  <source>Basis of the figures</source>
  <translation>Bases du calcul</translation>
</message>
<message><location filename="../algorithms/compare/candidates.py"/>
  <source>It takes {count} points or more, or a polygon.</source>
  <translation>Il faut au moins {count} points, ou un polygone.</translation>
</message>
<message><location filename="../algorithms/compare/candidates.py"/>
  <source>New design: {kind}</source>
  <translation>Sur mesure : {kind}</translation>
</message>
<message><location filename="../algorithms/compare/candidates.py"/>
  <source>A new design ({family}). {reason}</source>
  <translation>Une projection sur mesure ({family}). {reason}</translation>
</message>
<message><location filename="../algorithms/compare/compare.py"/>
  <source>Compare CRSs for an area</source>
  <translation>Comparer des SCR sur une zone</translation>
</message>
<message><location filename="../algorithms/compare/compare.py"/>
  <source>Which CRS should you use here, and is a custom one worth it? This finds every projected EPSG CRS whose area of use covers your area, and ranks them by how much they stretch distances. It can add your own CRSs, and grids designed for the area.</source>
  <translation>Quel SCR utiliser ici, et une projection sur mesure en vaut-elle la peine ? Cet algorithme recherche tous les SCR projetés de l’EPSG dont le domaine d’utilisation couvre votre zone, et les classe selon l’altération des distances. Il peut y ajouter vos propres SCR et des projections conçues pour la zone.</translation>
</message>
<message><location filename="../algorithms/compare/compare.py"/>
  <source>Scale error is given in ppm, which is millimetres per kilometre. The RMS is its typical size. Where the scale depends on direction, the worst direction counts. With a terrain model or a height, the figures are for distances on the ground.</source>
  <translation>L’altération linéaire s’exprime en ppm, c’est-à-dire en millimètres par kilomètre. L’EMQ, sa moyenne quadratique, en est la valeur type. Si l’échelle dépend de la direction, la plus défavorable est retenue. Avec un MNT ou une hauteur, les valeurs se rapportent aux distances au sol.</translation>
</message>
<message><location filename="../algorithms/compare/compare.py"/>
  <source>After the ranking come the near misses, which cover at least half of the area, and then the grids of neighbours and of whole continents. The ranking knows only distortion. If the law or your client prescribes a datum, choose it to keep to it.</source>
  <translation>Après le classement viennent les SCR écartés de peu, qui couvrent au moins la moitié de la zone, puis les projections des voisins et celles de continents entiers. Le classement ne connaît que la déformation. Si la loi ou votre client impose un système géodésique, choisissez-le pour vous y tenir.</translation>
</message>
<message><location filename="../algorithms/compare/compare.py"/>
  <source>Rank by</source>
  <translation>Classer par</translation>
</message>
<message><location filename="../algorithms/compare/compare.py"/>
  <source>Maximum</source>
  <translation>Maximum</translation>
</message>
<message><location filename="../algorithms/compare/compare.py"/>
  <source>Share within the tolerance</source>
  <translation>Part dans la tolérance</translation>
</message>
<message><location filename="../algorithms/compare/compare.py"/>
  <source>The typical scale error, with your weights if you give any; the worst; or the mean of the shares of the area and of your weights that lie within the tolerance.</source>
  <translation>L’altération linéaire type, pondérée si vous indiquez des poids ; la plus forte ; ou la moyenne des parts de la zone et de vos poids qui sont dans la tolérance.</translation>
</message>
<message><location filename="../algorithms/compare/compare.py"/>
  <source>Least coverage (%)</source>
  <translation>Couverture minimale (%)</translation>
</message>
<message><location filename="../algorithms/compare/compare.py"/>
  <source>The share of your area that must lie inside a CRS's area of use. It is still measured over all of it.</source>
  <translation>La part de votre zone qui doit se trouver dans le domaine d’utilisation d’un SCR. Celui-ci reste évalué sur toute la zone.</translation>
</message>
<message><location filename="../algorithms/compare/compare.py"/>
  <source>Keep to the datum of this CRS</source>
  <translation>Se limiter au système géodésique de ce SCR</translation>
</message>
<message><location filename="../algorithms/compare/compare.py"/>
  <source>Leave it empty to compare CRSs on every datum.</source>
  <translation>Laissez vide pour comparer les SCR de tous les systèmes géodésiques.</translation>
</message>
<message><location filename="../algorithms/compare/compare.py"/>
  <source>Add grids designed for the area</source>
  <translation>Ajouter des projections conçues pour la zone</translation>
</message>
<message><location filename="../algorithms/compare/compare.py"/>
  <source>The best standard projection and a polynomial of order 6, to show what a custom grid would gain.</source>
  <translation>La meilleure projection classique et un polynôme d’ordre 6, pour montrer le gain d’une projection sur mesure.</translation>
</message>
<message><location filename="../algorithms/compare/compare.py"/>
  <source>Your own CRS</source>
  <translation>Votre propre SCR</translation>
</message>
<message><location filename="../algorithms/compare/compare.py"/>
  <source>A CRS to rank with the others, whatever its datum and coverage.</source>
  <translation>Un SCR à classer avec les autres, quels que soient son système géodésique et sa couverture.</translation>
</message>
<message><location filename="../algorithms/compare/compare.py"/>
  <source>Add my saved user CRSs</source>
  <translation>Ajouter mes SCR utilisateur enregistrés</translation>
</message>
<message><location filename="../algorithms/compare/compare.py"/>
  <source>Those in this QGIS profile that cover the area, or that state no area of use.</source>
  <translation>Ceux de ce profil QGIS qui couvrent la zone, ou qui n’indiquent pas de domaine d’utilisation.</translation>
</message>
<message><location filename="../algorithms/compare/compare.py"/>
  <source>Add deprecated CRSs</source>
  <translation>Ajouter les SCR obsolètes</translation>
</message>
<message><location filename="../algorithms/compare/compare.py"/>
  <source>EPSG deprecates a CRS when its definition turns out to be wrong or is replaced.</source>
  <translation>L’EPSG déclare un SCR obsolète lorsque sa définition se révèle fausse ou est remplacée.</translation>
</message>
<message><location filename="../algorithms/compare/compare.py"/>
  <source>Add a free-form grid</source>
  <translation>Ajouter une projection de forme libre</translation>
</message>
<message><location filename="../algorithms/compare/compare.py"/>
  <source>It distorts least of all, but takes longer, and its grid file must travel with the data.</source>
  <translation>C’est elle qui déforme le moins, mais elle prend plus de temps, et son fichier de grille doit accompagner les données.</translation>
</message>
<message><location filename="../algorithms/compare/compare.py"/>
  <source>One page with the verdict, the ranking and a map of the winner.</source>
  <translation>Une page avec la conclusion, le classement et une carte du meilleur SCR.</translation>
</message>
<message><location filename="../algorithms/compare/compare.py"/>
  <source>Best CRS, as WKT</source>
  <translation>Meilleur SCR, en WKT</translation>
</message>
<message><location filename="../algorithms/compare/compare.py"/>
  <source>Lowest possible maximum (ppm)</source>
  <translation>Plus petit maximum possible (ppm)</translation>
</message>
<message><location filename="../algorithms/compare/compare.py"/>
  <source>Left out: {reason}</source>
  <translation>Écarté : {reason}</translation>
</message>
<message><location filename="../algorithms/compare/compare.py"/>
  <source>No CRS that could be measured covers {share:g}% of the area. Lower the least coverage, clear the datum, or add grids designed for the area.</source>
  <translation>Aucun SCR évaluable ne couvre {share:g} % de la zone. Abaissez la couverture minimale, effacez le système géodésique, ou ajoutez des projections conçues pour la zone.</translation>
</message>
<message><location filename="../algorithms/compare/compare.py"/>
  <source>The least coverage must be from 0 to 100%, not {value:g}.</source>
  <translation>La couverture minimale doit être comprise entre 0 et 100 % (valeur donnée : {value:g}).</translation>
</message>
<message><location filename="../algorithms/compare/report.py"/>
  <source>Which CRS for {name}?</source>
  <translation>Quel SCR pour {name} ?</translation>
</message>
<message><location filename="../algorithms/compare/report.py"/>
  <source>Which CRS for the area?</source>
  <translation>Quel SCR pour la zone ?</translation>
</message>
<message><location filename="../algorithms/compare/report.py"/>
  <source>Ranked by {figure} {surface}. CRSs compared: {count}.</source>
  <translation>Classement par {figure} {surface}. SCR comparés : {count}.</translation>
</message>
<message><location filename="../algorithms/compare/report.py"/>
  <source>The CRS, to copy</source>
  <translation>Le SCR, à copier</translation>
</message>
<message><location filename="../algorithms/compare/report.py"/>
  <source>Ranking</source>
  <translation>Classement</translation>
</message>
<message><location filename="../algorithms/compare/report.py"/>
  <source>The leaders, on a logarithmic scale: further left is better. Of equal grids, the first is shown.</source>
  <translation>Les mieux classés, en échelle logarithmique : les meilleurs sont à gauche. De plusieurs projections équivalentes, seule la première figure.</translation>
</message>
<message><location filename="../algorithms/compare/report.py"/>
  <source>The output table lists all {count}.</source>
  <translation>La table en sortie donne les {count} SCR.</translation>
</message>
<message><location filename="../algorithms/compare/report.py"/>
  <source>Near misses</source>
  <translation>Écartés de peu</translation>
</message>
<message><location filename="../algorithms/compare/report.py"/>
  <source>These are not ranked, because their areas of use cover less than {share:g}% of the area. The figures are for all of it. Each projection is shown once, on its newest datum.</source>
  <translation>Ces SCR ne sont pas classés, car leur domaine d’utilisation couvre moins de {share:g} % de la zone. Les chiffres valent pour la zone entière. Chaque projection figure une fois, dans son système géodésique le plus récent.</translation>
</message>
<message><location filename="../algorithms/compare/report.py"/>
  <source>Grids of other countries or states ({foreign}) and of continents or the world ({continental}) are only in the output table, at its end.</source>
  <translation>Les projections d’autres pays ou États ({foreign}) et celles de continents ou du monde ({continental}) ne figurent qu’à la fin de la table en sortie.</translation>
</message>
<message><location filename="../algorithms/compare/report.py"/>
  <source>Weighted RMS (ppm)</source>
  <translation>EMQ pondérée (ppm)</translation>
</message>
<message><location filename="../algorithms/compare/report.py"/>
  <source>Within {tolerance:g} ppm (%)</source>
  <translation>Sous {tolerance:g} ppm (%)</translation>
</message>
<message><location filename="../algorithms/compare/report.py"/>
  <source>Of the towns (%)</source>
  <translation>Des localités (%)</translation>
</message>
<message><location filename="../algorithms/compare/report.py"/>
  <source>Of the weight (%)</source>
  <translation>Du poids (%)</translation>
</message>
<message><location filename="../algorithms/compare/report.py"/>
  <source>CRS</source>
  <translation>SCR</translation>
</message>
<message><location filename="../algorithms/compare/report.py"/>
  <source>Coverage (%)</source>
  <translation>Couverture (%)</translation>
</message>
<message><location filename="../algorithms/compare/report.py"/>
  <source>RMS (ppm)</source>
  <translation>EMQ (ppm)</translation>
</message>
<message><location filename="../algorithms/compare/report.py"/>
  <source>Largest (ppm)</source>
  <translation>Maximum (ppm)</translation>
</message>
<message><location filename="../algorithms/compare/report.py"/>
  <source>* Not conformal: the scale depends on direction, and the worst direction counts.</source>
  <translation>* Non conforme : l’échelle dépend de la direction, et la plus défavorable est retenue.</translation>
</message>
<message><location filename="../algorithms/compare/report.py"/>
  <source>† Deprecated.</source>
  <translation>† Obsolète.</translation>
</message>
<message><location filename="../algorithms/compare/report.py"/>
  <source>Largest</source>
  <translation>Maximum</translation>
</message>
<message><location filename="../algorithms/compare/report.py"/>
  <source>Within {tolerance:g} ppm</source>
  <translation>Sous {tolerance:g} ppm</translation>
</message>
<message><location filename="../algorithms/compare/report.py"/>
  <source>Datum</source>
  <translation>Système géodésique</translation>
</message>
<message><location filename="../algorithms/compare/report.py"/>
  <source>Unit</source>
  <translation>Unité</translation>
</message>
<message><location filename="../algorithms/compare/report.py"/>
  <source>Area of use</source>
  <translation>Domaine d’utilisation</translation>
</message>
<message><location filename="../algorithms/compare/report.py"/>
  <source>Every projected EPSG CRS whose area of use covers {share:g}% of the area. An area of use is a box, so its words decide whether a grid is a neighbour's. Each CRS is measured over the whole area.</source>
  <translation>Tous les SCR projetés de l’EPSG dont le domaine d’utilisation couvre {share:g} % de la zone. Ce domaine étant un rectangle, c’est son libellé qui indique si la projection est celle d’un voisin. Chaque SCR est mesuré sur la zone entière.</translation>
</message>
<message><location filename="../algorithms/compare/report.py"/>
  <source>Deprecated CRSs are left out.</source>
  <translation>Les SCR obsolètes sont écartés.</translation>
</message>
<message><location filename="../algorithms/compare/report.py"/>
  <source>Only those on {datum} count.</source>
  <translation>Seuls ceux du système {datum} sont retenus.</translation>
</message>
<message><location filename="../algorithms/compare/report.py"/>
  <source>Each grid is judged against its own ellipsoid. Errors in an old datum's network are not counted.</source>
  <translation>Chaque projection est évaluée par rapport à son propre ellipsoïde. Les erreurs du réseau d’un système ancien ne sont pas comptées.</translation>
</message>
<message><location filename="../algorithms/compare/report.py"/>
  <source>CRSs</source>
  <translation>SCR</translation>
</message>
<message><location filename="../algorithms/compare/report.py"/>
  <source>Datums</source>
  <translation>Systèmes géodésiques</translation>
</message>
<message><location filename="../algorithms/compare/report.py"/>
  <source>Left out</source>
  <translation>Écarté</translation>
</message>
<message><location filename="../algorithms/compare/table.py"/>
  <source>A row for each CRS, the best first. Any CRS parameter takes the text in the field “crs”.</source>
  <translation>Une ligne par SCR, le meilleur en tête. Tout paramètre de SCR accepte le texte du champ « crs ».</translation>
</message>
<message><location filename="../algorithms/compare/table.py"/>
  <source>Rank</source>
  <translation>Rang</translation>
</message>
<message><location filename="../algorithms/compare/table.py"/>
  <source>Name</source>
  <translation>Nom</translation>
</message>
<message><location filename="../algorithms/compare/table.py"/>
  <source>Largest scale error (ppm)</source>
  <translation>Altération maximale (ppm)</translation>
</message>
<message><location filename="../algorithms/compare/table.py"/>
  <source>Area within the tolerance (%)</source>
  <translation>Superficie dans la tolérance (%)</translation>
</message>
<message><location filename="../algorithms/compare/table.py"/>
  <source>Conformal</source>
  <translation>Conforme</translation>
</message>
<message><location filename="../algorithms/compare/table.py"/>
  <source>Deprecated</source>
  <translation>Obsolète</translation>
</message>
<message><location filename="../algorithms/compare/table.py"/>
  <source>Source</source>
  <translation>Source</translation>
</message>
<message><location filename="../algorithms/compare/table.py"/>
  <source>Towns within the tolerance (%)</source>
  <translation>Localités dans la tolérance (%)</translation>
</message>
<message><location filename="../algorithms/compare/table.py"/>
  <source>Weight within the tolerance (%)</source>
  <translation>Poids dans la tolérance (%)</translation>
</message>
<message><location filename="../algorithms/compare/table.py"/>
  <source>Standing</source>
  <translation>Situation</translation>
</message>
<message><location filename="../algorithms/compare/verdict.py"/>
  <source>No existing CRS qualifies. On the best grid designed for the area, a kilometre {surface} is typically {rms} mm out, and at worst {peak} mm.</source>
  <translation>Aucun SCR existant ne convient. Dans la meilleure projection conçue pour la zone, un kilomètre {surface} est altéré typiquement de {rms} mm, et au pire de {peak} mm.</translation>
</message>
<message><location filename="../algorithms/compare/verdict.py"/>
  <source>The best existing CRS that covers the area is {crs}: a kilometre {surface} is typically {rms} mm out on it, and at worst {peak} mm.</source>
  <translation>Le meilleur SCR existant qui couvre la zone est {crs} : un kilomètre {surface} y est altéré typiquement de {rms} mm, et au pire de {peak} mm.</translation>
</message>
<message><location filename="../algorithms/compare/verdict.py"/>
  <source>{crs} does better than {other}, with {rms} and {peak} mm, but its area of use covers only {share}% of the area. Lower the least coverage to rank it.</source>
  <translation>{crs} fait mieux que {other}, avec {rms} et {peak} mm, mais son domaine d’utilisation ne couvre que {share} % de la zone. Abaissez la couverture minimale pour le classer.</translation>
</message>
<message><location filename="../algorithms/compare/verdict.py"/>
  <source>{crs} does better than {other}, with {rms} and {peak} mm, but it is meant for another country or state.</source>
  <translation>{crs} fait mieux que {other}, avec {rms} et {peak} mm, mais il est destiné à un autre pays ou État.</translation>
</message>
<message><location filename="../algorithms/compare/verdict.py"/>
  <source>To see what a custom grid would gain, add grids designed for the area.</source>
  <translation>Pour connaître le gain d’une projection sur mesure, ajoutez des projections conçues pour la zone.</translation>
</message>
<message><location filename="../algorithms/compare/verdict.py"/>
  <source>The typical figure takes your weights.</source>
  <translation>La valeur type tient compte de vos poids.</translation>
</message>
<message><location filename="../algorithms/compare/verdict.py"/>
  <source>It is not conformal: it changes angles, and its worst direction is what counts here.</source>
  <translation>Il n’est pas conforme : il altère les angles, et c’est sa direction la plus défavorable qui est retenue ici.</translation>
</message>
<message><location filename="../algorithms/compare/verdict.py"/>
  <source>EPSG has deprecated it.</source>
  <translation>L’EPSG l’a déclaré obsolète.</translation>
</message>
<message><location filename="../algorithms/compare/verdict.py"/>
  <source>It is on an older datum, {datum}; {rival} does as well on a newer one.</source>
  <translation>Il repose sur un système ancien, {datum} ; {rival} fait aussi bien dans un système plus récent.</translation>
</message>
<message><location filename="../algorithms/compare/verdict.py"/>
  <source>It is on an older datum, {datum}; the best on a newer one is {rival}, with {rms} and {peak} mm.</source>
  <translation>Il repose sur un système ancien, {datum} ; le meilleur dans un système plus récent est {rival}, avec {rms} et {peak} mm.</translation>
</message>
<message><location filename="../algorithms/compare/verdict.py"/>
  <source>No custom grid is needed to stay within {tolerance:g} ppm everywhere.</source>
  <translation>Aucune projection sur mesure n’est nécessaire pour rester partout sous {tolerance:g} ppm.</translation>
</message>
<message><location filename="../algorithms/compare/verdict.py"/>
  <source>No conformal grid can get the worst under {floor} mm.</source>
  <translation>Aucune projection conforme ne peut ramener le maximum sous {floor} mm.</translation>
</message>
<message><location filename="../algorithms/compare/verdict.py"/>
  <source>A custom grid is worth considering: it reaches {rms} and {peak} mm.</source>
  <translation>Une projection sur mesure mérite d’être envisagée : elle atteint {rms} et {peak} mm.</translation>
</message>
<message><location filename="../algorithms/compare/verdict.py"/>
  <source>On a newer datum, a custom grid is worth considering: it reaches {rms} and {peak} mm.</source>
  <translation>Dans un système plus récent, une projection sur mesure mérite d’être envisagée : elle atteint {rms} et {peak} mm.</translation>
</message>
<message><location filename="../algorithms/compare/verdict.py"/>
  <source>A custom grid gains little: it reaches {rms} and {peak} mm.</source>
  <translation>Une projection sur mesure apporte peu : elle atteint {rms} et {peak} mm.</translation>
</message>
<message><location filename="../algorithms/convert/define.py"/>
  <source>Define a projection from published parameters</source>
  <translation>Définir une projection à partir de paramètres publiés</translation>
</message>
<message><location filename="../algorithms/convert/define.py"/>
  <source>Makes a CRS from the published numbers of a Reilly, Snyder, Laborde or Ansermet projection, or of a standard one; or from those in a design's report. It works in QGIS, GDAL and PROJ 9.1 or later without Isoscale.</source>
  <translation>Crée un SCR à partir des valeurs publiées d’une projection de Reilly, Snyder, Laborde ou Ansermet, ou d’une projection classique ; ou de celles du rapport d’une projection conçue. Il fonctionne sans Isoscale dans QGIS, GDAL et PROJ 9.1 ou ultérieur.</translation>
</message>
<message><location filename="../algorithms/convert/define.py"/>
  <source>Choose a preset and leave the rest empty; or choose a method and give a datum, the origin and what the method needs: coefficients for a polynomial, an azimuth for Laborde and Hotine, or A and B for the cubics. The azimuth, A, B, feet and grads are under the advanced parameters.</source>
  <translation>Choisissez un préréglage et laissez le reste vide ; ou choisissez une méthode et donnez un système géodésique, l’origine et ce que la méthode demande : des coefficients pour un polynôme, un azimut pour Laborde et Hotine, ou A et B pour les cubiques. L’azimut, A, B, les pieds et les grades sont dans les paramètres avancés.</translation>
</message>
<message><location filename="../algorithms/convert/define.py"/>
  <source>Publications differ in their signs and in which axis comes first. Before you rely on the CRS, convert a point whose coordinates are published.</source>
  <translation>Les signes et l’ordre des axes varient d’une publication à l’autre. Avant de vous fier au SCR, convertissez un point dont les coordonnées sont publiées.</translation>
</message>
<message><location filename="../algorithms/convert/define.py"/>
  <source>The CRS as WKT, for the parameters that take a CRS from a file, and for other software.</source>
  <translation>Le SCR en WKT, pour les paramètres qui lisent un SCR dans un fichier et pour les autres logiciels.</translation>
</message>
<message><location filename="../algorithms/convert/define.py"/>
  <source>The CRS is made. Check it on a published point, then save it as a user CRS or reproject to it.</source>
  <translation>Le SCR est créé. Vérifiez-le sur un point publié, puis enregistrez-le comme SCR utilisateur ou reprojetez-y vos données.</translation>
</message>
<message><location filename="../algorithms/convert/define.py"/>
  <source>A preset has its own datum and parameters. Clear “{label}”, or set the preset to None.</source>
  <translation>Un préréglage a son propre système géodésique et ses propres paramètres. Effacez « {label} », ou choisissez le préréglage « Aucun ».</translation>
</message>
<message><location filename="../algorithms/convert/define.py"/>
  <source>Choose a preset, or give a datum and the projection's parameters.</source>
  <translation>Choisissez un préréglage, ou indiquez un système géodésique et les paramètres de la projection.</translation>
</message>
<message><location filename="../algorithms/convert/kept_heights.py"/>
  <source>Heights are kept as they are, not converted to the target's vertical CRS.</source>
  <translation>Les hauteurs sont conservées telles quelles, sans conversion vers le SCR vertical de la cible.</translation>
</message>
<message><location filename="../algorithms/convert/kept_heights.py"/>
  <source>Heights are kept as they are, in “{name}” ({unit}), which the target CRS does not state.</source>
  <translation>Les hauteurs sont conservées telles quelles, en « {name} » ({unit}), ce que le SCR cible ne déclare pas.</translation>
</message>
<message><location filename="../algorithms/convert/presets.py"/>
  <source>New Zealand Map Grid</source>
  <translation>New Zealand Map Grid</translation>
</message>
<message><location filename="../algorithms/convert/presets.py"/>
  <source>Madagascar Laborde</source>
  <translation>Laborde Madagascar</translation>
</message>
<message><location filename="../algorithms/convert/presets.py"/>
  <source>As usual for the method</source>
  <translation>Selon l’usage de la méthode</translation>
</message>
<message><location filename="../algorithms/convert/presets.py"/>
  <source>Northing + i·easting</source>
  <translation>Nord + i·Est</translation>
</message>
<message><location filename="../algorithms/convert/presets.py"/>
  <source>Easting + i·northing</source>
  <translation>Est + i·Nord</translation>
</message>
<message><location filename="../algorithms/convert/presets.py"/>
  <source>Preset</source>
  <translation>Préréglage</translation>
</message>
<message><location filename="../algorithms/convert/presets.py"/>
  <source>Unit of angles</source>
  <translation>Unité des angles</translation>
</message>
<message><location filename="../algorithms/convert/presets.py"/>
  <source>Degrees</source>
  <translation>Degrés</translation>
</message>
<message><location filename="../algorithms/convert/presets.py"/>
  <source>Grads</source>
  <translation>Grades</translation>
</message>
<message><location filename="../algorithms/convert/presets.py"/>
  <source>Longitude counts from</source>
  <translation>Méridien d’origine</translation>
</message>
<message><location filename="../algorithms/convert/presets.py"/>
  <source>Greenwich</source>
  <translation>Greenwich</translation>
</message>
<message><location filename="../algorithms/convert/presets.py"/>
  <source>The datum's prime meridian</source>
  <translation>Celui du système géodésique</translation>
</message>
<message><location filename="../algorithms/convert/presets.py"/>
  <source>Axes of the formula</source>
  <translation>Axes de la formule</translation>
</message>
<message><location filename="../algorithms/convert/presets.py"/>
  <source>A published grid, complete with its datum and parameters.</source>
  <translation>Une projection publiée, avec son système géodésique et ses paramètres.</translation>
</message>
<message><location filename="../algorithms/convert/presets.py"/>
  <source>The kind of formula that the parameters belong to.</source>
  <translation>Le type de formule auquel les paramètres se rapportent.</translation>
</message>
<message><location filename="../algorithms/convert/presets.py"/>
  <source>Any CRS on the grid's datum. Only its datum, ellipsoid and prime meridian are used.</source>
  <translation>Un SCR quelconque du système géodésique de la projection. Seuls son système, son ellipsoïde et son méridien d’origine sont utilisés.</translation>
</message>
<message><location filename="../algorithms/convert/presets.py"/>
  <source>The name that QGIS and other software show for the CRS.</source>
  <translation>Le nom sous lequel QGIS et les autres logiciels affichent le SCR.</translation>
</message>
<message><location filename="../algorithms/convert/presets.py"/>
  <source>The unit of the origin and of the other angles. A circle has 360 degrees, or 400 grads.</source>
  <translation>L’unité de l’origine et des autres angles. Un cercle compte 360 degrés, ou 400 grades.</translation>
</message>
<message><location filename="../algorithms/convert/presets.py"/>
  <source>Old French grids count longitude from Paris. For those, choose a datum with “(Paris)” in its name.</source>
  <translation>Les anciennes projections françaises comptent les longitudes depuis Paris. Pour celles-ci, choisissez un système dont le nom contient « (Paris) ».</translation>
</message>
<message><location filename="../algorithms/convert/presets.py"/>
  <source>Which axis is the real one in the published formula. Usual is northing for Reilly's polynomial, and easting for the others. The wrong choice gives another grid, so check a known point.</source>
  <translation>L’axe qui est la partie réelle dans la formule publiée. C’est d’ordinaire le Nord pour le polynôme de Reilly, et l’Est pour les autres. Un mauvais choix donne une autre projection : vérifiez un point connu.</translation>
</message>
<message><location filename="../algorithms/convert/presets.py"/>
  <source>Positive east. Write it like 173.5 or 173°30′E.</source>
  <translation>Positive vers l’est. Par exemple 173.5 ou 173°30′E.</translation>
</message>
<message><location filename="../algorithms/convert/presets.py"/>
  <source>Positive north. Write it like -41.25 or 41°15′S.</source>
  <translation>Positive vers le nord. Par exemple -41.25 ou 41°15′S.</translation>
</message>
<message><location filename="../algorithms/convert/presets.py"/>
  <source>At the origin; 1 if empty. For a polynomial it multiplies every coefficient.</source>
  <translation>À l’origine ; 1 par défaut. Pour un polynôme, il multiplie tous les coefficients.</translation>
</message>
<message><location filename="../algorithms/convert/presets.py"/>
  <source>The easting of the origin, in the grid's unit; 0 if empty.</source>
  <translation>La coordonnée Est de l’origine, dans l’unité de la projection ; 0 par défaut.</translation>
</message>
<message><location filename="../algorithms/convert/presets.py"/>
  <source>The northing of the origin, in the grid's unit; 0 if empty.</source>
  <translation>La coordonnée Nord de l’origine, dans l’unité de la projection ; 0 par défaut.</translation>
</message>
<message><location filename="../algorithms/convert/presets.py"/>
  <source>For Laborde and Hotine: the direction of the line of constant scale, clockwise from north.</source>
  <translation>Pour Laborde et Hotine : la direction de la ligne d’échelle constante, dans le sens horaire depuis le nord.</translation>
</message>
<message><location filename="../algorithms/convert/presets.py"/>
  <source>For the cubics, written like 4.9e-15. Laborde: z = w + (A + iB)·w³. Ansermet: z = w + (A − iB)·w³/3.</source>
  <translation>Pour les cubiques, par exemple 4.9e-15. Laborde : z = w + (A + iB)·w³. Ansermet : z = w + (A − iB)·w³/3.</translation>
</message>
<message><location filename="../algorithms/convert/presets.py"/>
  <source>For the cubics: the B of the same formulas, which turns the pattern of scale error.</source>
  <translation>Pour les cubiques : le B des mêmes formules, qui fait tourner le tracé des isomètres.</translation>
</message>
<message><location filename="../algorithms/convert/presets.py"/>
  <source>B1, B2, … of a polynomial, one on each line: the real part, then the imaginary part. Reilly: N + iE = a·Σ Bk·(Δψ + iΔλ)^k, with a the semimajor axis and ψ the isometric latitude. On a stereographic: E + iN = a·Σ Bk·(x + iy)^k, with x and y on Snyder's unit sphere, or else in units of a.</source>
  <translation>B1, B2, … d’un polynôme, un par ligne : la partie réelle, puis la partie imaginaire. Reilly : N + iE = a·Σ Bk·(Δψ + iΔλ)^k, où a est le demi-grand axe et ψ la latitude isométrique. Sur une stéréographique : E + iN = a·Σ Bk·(x + iy)^k, avec x et y sur la sphère unité de Snyder, ou sinon en unités de a.</translation>
</message>
<message><location filename="../algorithms/convert/presets.py"/>
  <source>For Hotine: the bearing of the central line on the grid; the azimuth if empty.</source>
  <translation>Pour Hotine : le gisement de la ligne centrale ; l’azimut si le champ est vide.</translation>
</message>
<message><location filename="../algorithms/convert/presets.py"/>
  <source>For Laborde and the cubics: the angle θ by which the grid is turned, so that grid bearing = azimuth − θ at the origin; 0 if empty.</source>
  <translation>Pour Laborde et les cubiques : l’angle θ dont la projection est tournée, de sorte que gisement = azimut − θ à l’origine ; 0 si le champ est vide.</translation>
</message>
<message><location filename="../algorithms/convert/presets.py"/>
  <source>Only where a design's report prints y0, as it may near a pole. Otherwise leave it empty.</source>
  <translation>Seulement si le rapport de la projection donne y0, ce qui arrive près d’un pôle. Sinon, laissez vide.</translation>
</message>
<message><location filename="../algorithms/convert/presets.py"/>
  <source>Copy it from a design's report, and the CRS will reach as far as the design's. If empty, a rectangle is found round the origin, which may be too short for a long area.</source>
  <translation>Copiez-le du rapport d’une projection conçue, et le SCR ira aussi loin qu’elle. S’il est vide, un rectangle est cherché autour de l’origine, qui peut être trop court pour une zone allongée.</translation>
</message>
<message><location filename="../algorithms/convert/reproject.py"/>
  <source>Reproject a vector layer</source>
  <translation>Reprojeter une couche vecteur</translation>
</message>
<message><location filename="../algorithms/convert/reproject.py"/>
  <source>Converts a layer to a designed grid, back from one, or between any two CRSs. Attributes, Z and M stay as they are. Arcs become short straight edges, within a millimetre.</source>
  <translation>Convertit une couche vers une projection sur mesure, depuis celle-ci, ou entre deux SCR quelconques. Les attributs, Z et M restent inchangés. Les arcs deviennent de courts segments droits, au millimètre près.</translation>
</message>
<message><location filename="../algorithms/convert/reproject.py"/>
  <source>Every vertex is converted back as a check, so a feature beyond a grid's valid range is reported and never lands in a wrong place. A change of datum is the one that QGIS uses for the map, and the log names it with its accuracy.</source>
  <translation>Chaque sommet est contrôlé par la conversion inverse : une entité hors du domaine de validité d’une projection est signalée et n’est jamais mal placée. Le changement de système géodésique est celui que QGIS utilise pour la carte, et le journal en donne le nom et la précision.</translation>
</message>
<message><location filename="../algorithms/convert/reproject.py"/>
  <source>Save a layer in a polynomial grid as a GeoPackage or FlatGeobuf. These open in the right place without Isoscale; a Shapefile or GeoJSON cannot hold such a CRS.</source>
  <translation>Enregistrez une couche en projection polynomiale au format GeoPackage ou FlatGeobuf. Ces formats s’ouvrent au bon endroit sans Isoscale ; un Shapefile ou un GeoJSON ne peut pas stocker un tel SCR.</translation>
</message>
<message><location filename="../algorithms/convert/reproject.py"/>
  <source>Layer or point file</source>
  <translation>Couche ou fichier de points</translation>
</message>
<message><location filename="../algorithms/convert/reproject.py"/>
  <source>The features to convert. They need a CRS.</source>
  <translation>Les entités à convertir. Elles doivent avoir un SCR.</translation>
</message>
<message><location filename="../algorithms/convert/reproject.py"/>
  <source>Reprojected</source>
  <translation>Couche reprojetée</translation>
</message>
<message><location filename="../algorithms/convert/reproject.py"/>
  <source>The converted layer. A GeoPackage holds every CRS.</source>
  <translation>La couche convertie. Un GeoPackage accepte tous les SCR.</translation>
</message>
<message><location filename="../algorithms/convert/reproject.py"/>
  <source>Source CRS</source>
  <translation>SCR source</translation>
</message>
<message><location filename="../algorithms/convert/reproject.py"/>
  <source>The CRS of a point file, or of a layer that has none, such as a DXF drawing.</source>
  <translation>Le SCR d’un fichier de points, ou d’une couche qui n’en a pas, comme un dessin DXF.</translation>
</message>
<message><location filename="../algorithms/convert/reproject.py"/>
  <source>The layer is in {own}, but “{label}” says {stated}. Clear that, or assign the right CRS to the layer.</source>
  <translation>La couche est en {own}, mais « {label} » indique {stated}. Videz ce paramètre, ou assignez le bon SCR à la couche.</translation>
</message>
<message><location filename="../algorithms/convert/reproject.py"/>
  <source>The coordinates change their unit, but the elevations are kept as they are, in their own.</source>
  <translation>Les coordonnées changent d’unité, mais les altitudes restent telles quelles, dans la leur.</translation>
</message>
<message><location filename="../algorithms/convert/savecrs.py"/>
  <source>Save as a user CRS</source>
  <translation>Enregistrer comme SCR utilisateur</translation>
</message>
<message><location filename="../algorithms/convert/savecrs.py"/>
  <source>Adds a CRS to your QGIS profile, so that every CRS chooser lists it under “User Defined Coordinate Systems”. It can become the project's CRS at the same time.</source>
  <translation>Ajoute un SCR à votre profil QGIS, pour qu’il figure dans tous les sélecteurs de SCR sous « Systèmes de coordonnées définis par l’utilisateur ». Il peut devenir en même temps le SCR du projet.</translation>
</message>
<message><location filename="../algorithms/convert/savecrs.py"/>
  <source>A CRS that is already saved is not saved again. A different CRS never replaces a saved one: if its name is taken, a number is added. The code, such as USER:100000, holds in this profile only; to share a CRS, send its .wkt file or a GeoPackage.</source>
  <translation>Un SCR déjà enregistré ne l’est pas une seconde fois. Un SCR différent n’en remplace jamais un autre : si son nom est pris, un numéro y est ajouté. Le code, tel que USER:100000, ne vaut que dans ce profil ; pour partager un SCR, transmettez son fichier .wkt ou un GeoPackage.</translation>
</message>
<message><location filename="../algorithms/convert/savecrs.py"/>
  <source>The CRS to save. Leave empty for the project's grid.</source>
  <translation>Le SCR à enregistrer. Laissez vide pour la projection du projet.</translation>
</message>
<message><location filename="../algorithms/convert/savecrs.py"/>
  <source>The name to list it under. Leave empty for the CRS's own.</source>
  <translation>Le nom sous lequel l’enregistrer. Laissez vide pour garder celui du SCR.</translation>
</message>
<message><location filename="../algorithms/convert/savecrs.py"/>
  <source>Use as the project's CRS</source>
  <translation>Définir comme SCR du projet</translation>
</message>
<message><location filename="../algorithms/convert/savecrs.py"/>
  <source>Also draw the current project in this CRS.</source>
  <translation>Affiche aussi le projet en cours dans ce SCR.</translation>
</message>
<message><location filename="../algorithms/convert/savecrs.py"/>
  <source>Code in this profile</source>
  <translation>Code dans ce profil</translation>
</message>
<message><location filename="../algorithms/convert/savecrs.py"/>
  <source>A CRS can be saved only in QGIS's main thread. Do not run this as a background task.</source>
  <translation>Un SCR ne peut être enregistré que dans le fil d’exécution principal de QGIS. Ne lancez pas ce traitement en tâche de fond.</translation>
</message>
<message><location filename="../algorithms/convert/savecrs.py"/>
  <source>There is no project whose CRS could be set. Turn off “{label}”.</source>
  <translation>Il n’y a aucun projet dont définir le SCR. Décochez « {label} ».</translation>
</message>
<message><location filename="../algorithms/convert/savecrs.py"/>
  <source>Saved as “{name}” ({code}).</source>
  <translation>Enregistré sous « {name} » ({code}).</translation>
</message>
<message><location filename="../algorithms/convert/savecrs.py"/>
  <source>This CRS is already saved, as “{name}” ({code}).</source>
  <translation>Ce SCR est déjà enregistré, sous « {name} » ({code}).</translation>
</message>
<message><location filename="../algorithms/convert/target.py"/>
  <source>Target CRS</source>
  <translation>SCR cible</translation>
</message>
<message><location filename="../algorithms/convert/target.py"/>
  <source>The CRS to convert to. If it is empty and there is no preset, the project's grid is taken.</source>
  <translation>Le SCR vers lequel convertir. S’il est vide et sans préréglage, la projection du projet est prise.</translation>
</message>
<message><location filename="../algorithms/convert/target.py"/>
  <source>Or a preset grid</source>
  <translation>Ou une projection préréglée</translation>
</message>
<message><location filename="../algorithms/convert/target.py"/>
  <source>Reilly's grid of New Zealand or Laborde's of Madagascar, on its own datum, in place of a target CRS.</source>
  <translation>La projection de Reilly pour la Nouvelle-Zélande ou celle de Laborde pour Madagascar, sur son propre système géodésique, à la place d’un SCR cible.</translation>
</message>
<message><location filename="../algorithms/convert/target.py"/>
  <source>Both a preset and “{label}” are given. Clear the CRS, or set the preset to None.</source>
  <translation>Un préréglage et « {label} » sont donnés tous les deux. Effacez le SCR, ou choisissez le préréglage « Aucun ».</translation>
</message>
<message><location filename="../algorithms/convert/user_crs.py"/>
  <source>QGIS could not save the CRS in {path}. Check that the file can be written.</source>
  <translation>QGIS n’a pas pu enregistrer le SCR dans {path}. Vérifiez que le fichier est accessible en écriture.</translation>
</message>
<message><location filename="../algorithms/convert/warp.py"/>
  <source>Reproject a raster</source>
  <translation>Reprojeter un raster</translation>
</message>
<message><location filename="../algorithms/convert/warp.py"/>
  <source>Converts a raster to a designed grid, back from one, or between any two CRSs. Its bands, data type, no-data value and colour table are kept. The empty corners of the result are marked as no data.</source>
  <translation>Convertit un raster vers une projection sur mesure, depuis celle-ci, ou entre deux SCR quelconques. Ses bandes, son type de données, sa valeur NoData et sa table de couleurs sont conservés. Les coins vides du résultat sont marqués NoData.</translation>
</message>
<message><location filename="../algorithms/convert/warp.py"/>
  <source>A part beyond the grid's valid range is left out, and the log says how much. A change of datum is the one that QGIS uses for the map.</source>
  <translation>Toute partie hors du domaine de validité de la projection est écartée, et le journal en donne la proportion. Le changement de système géodésique est celui que QGIS utilise pour la carte.</translation>
</message>
<message><location filename="../algorithms/convert/warp.py"/>
  <source>A GeoTIFF keeps a polynomial CRS in a small file beside it, whose name ends in .aux.xml. Always copy the two together.</source>
  <translation>Un GeoTIFF stocke un SCR polynomial dans un petit fichier annexe, dont le nom se termine par .aux.xml. Copiez toujours les deux ensemble.</translation>
</message>
<message><location filename="../algorithms/convert/warp.py"/>
  <source>Raster</source>
  <translation>Raster</translation>
</message>
<message><location filename="../algorithms/convert/warp.py"/>
  <source>The raster to convert.</source>
  <translation>Le raster à convertir.</translation>
</message>
<message><location filename="../algorithms/convert/warp.py"/>
  <source>CRS of the raster, if it has none</source>
  <translation>SCR du raster, s’il n’en a pas</translation>
</message>
<message><location filename="../algorithms/convert/warp.py"/>
  <source>Such as the one that “Fit a grid to common points” makes for a scan from the Georeferencer's points.</source>
  <translation>Par exemple celui que « Ajuster un système plan sur des points communs » crée pour un scan à partir des points du Géoréférenceur.</translation>
</message>
<message><location filename="../algorithms/convert/warp.py"/>
  <source>Nearest neighbour</source>
  <translation>Plus proche voisin</translation>
</message>
<message><location filename="../algorithms/convert/warp.py"/>
  <source>Bilinear</source>
  <translation>Bilinéaire</translation>
</message>
<message><location filename="../algorithms/convert/warp.py"/>
  <source>Cubic</source>
  <translation>Cubique</translation>
</message>
<message><location filename="../algorithms/convert/warp.py"/>
  <source>Average</source>
  <translation>Moyenne</translation>
</message>
<message><location filename="../algorithms/convert/warp.py"/>
  <source>Most frequent</source>
  <translation>Valeur la plus fréquente</translation>
</message>
<message><location filename="../algorithms/convert/warp.py"/>
  <source>Resampling</source>
  <translation>Rééchantillonnage</translation>
</message>
<message><location filename="../algorithms/convert/warp.py"/>
  <source>Nearest neighbour keeps the values, as classes need. Bilinear or cubic suits heights and images. Average and most frequent are for making pixels larger.</source>
  <translation>Le plus proche voisin conserve les valeurs, ce qu’exigent des classes. Le bilinéaire ou le cubique convient aux altitudes et aux images. La moyenne et la valeur la plus fréquente servent à agrandir les pixels.</translation>
</message>
<message><location filename="../algorithms/convert/warp.py"/>
  <source>Pixel size (in the target CRS's unit)</source>
  <translation>Taille du pixel (dans l’unité du SCR cible)</translation>
</message>
<message><location filename="../algorithms/convert/warp.py"/>
  <source>The side of the result's square pixels. Leave empty to keep their area about the same.</source>
  <translation>Le côté des pixels carrés du résultat. Laissez vide pour conserver à peu près leur superficie.</translation>
</message>
<message><location filename="../algorithms/convert/warp.py"/>
  <source>The converted raster. A GeoTIFF holds every CRS.</source>
  <translation>Le raster converti. Un GeoTIFF accepte tous les SCR.</translation>
</message>
<message><location filename="../algorithms/convert/warp.py"/>
  <source>The raster has a colour table, whose entries cannot be blended. Resample by nearest neighbour or most frequent.</source>
  <translation>Le raster a une table de couleurs, dont les entrées ne peuvent pas être interpolées. Rééchantillonnez au plus proche voisin ou par la valeur la plus fréquente.</translation>
</message>
<message><location filename="../algorithms/convert/warp.py"/>
  <source>The pixel size is {size:g}, in the target CRS's unit.</source>
  <translation>La taille du pixel est de {size:g}, dans l’unité du SCR cible.</translation>
</message>
<message><location filename="../algorithms/convert/warp.py"/>
  <source>About {percent:.2g}% of the raster lies outside the range in which the conversion is valid, and is left out.</source>
  <translation>Environ {percent:.2g} % du raster est hors du domaine de validité de la conversion ; cette partie est écartée.</translation>
</message>
<message><location filename="../algorithms/convert/warp.py"/>
  <source>The raster is labelled {own}, but is taken to be in {given}, as you chose.</source>
  <translation>Le raster est déclaré en {own}, mais il est pris en {given}, selon votre choix.</translation>
</message>
<message><location filename="../algorithms/convert/warp.py"/>
  <source>The raster “{name}” has no position on a map. Georeference it first.</source>
  <translation>Le raster « {name} » n’a pas de position sur la carte. Géoréférencez-le d’abord.</translation>
</message>
<message><location filename="../algorithms/convert/warp.py"/>
  <source>The raster has no position of its own, so x is its column and y its row, negated, as in the Georeferencer. That is right only for a CRS that was fitted to such points.</source>
  <translation>Le raster n’a pas de position propre ; x est donc sa colonne et y l’opposé de sa ligne, comme dans le Géoréférenceur. Cela n’est juste que pour un SCR ajusté sur de tels points.</translation>
</message>
<message><location filename="../algorithms/convert/warp.py"/>
  <source>The extra no-data values set in the layer's properties are treated as data.</source>
  <translation>Les valeurs NoData supplémentaires définies dans les propriétés de la couche sont traitées comme des données.</translation>
</message>
<message><location filename="../algorithms/convert/warp.py"/>
  <source>The raster has no no-data value, so an alpha band is added to mark the empty corners.</source>
  <translation>Le raster n’a pas de valeur NoData : une bande alpha est ajoutée pour marquer les coins vides.</translation>
</message>
<message><location filename="../algorithms/convert/warp.py"/>
  <source>The raster has no no-data value, so {value} marks the empty corners.</source>
  <translation>Le raster n’a pas de valeur NoData : la valeur {value} marque les coins vides.</translation>
</message>
<message><location filename="../algorithms/datums/adjustdatums.py"/>
  <source>Adjust many datums together</source>
  <translation>Compenser plusieurs systèmes géodésiques en bloc</translation>
</message>
<message><location filename="../algorithms/datums/adjustdatums.py"/>
  <source>Finds one geocentric translation for each of many datums from the points that they share, so that going from one datum to another gives the same result by every route. Two datums need no point in common, as long as others link them.</source>
  <translation>Détermine une translation géocentrique pour chacun de plusieurs systèmes géodésiques à partir de leurs points communs, de sorte que le passage de l’un à l’autre donne le même résultat par tous les chemins. Deux systèmes peuvent n’avoir aucun point commun, pourvu que d’autres les relient.</translation>
</message>
<message><location filename="../algorithms/datums/adjustdatums.py"/>
  <source>The table has a row for each point in each datum: the point's name, the datum's name and the coordinates. Their CRS comes from a column, or is the same for all rows, or is the datum's name where that is a code such as EPSG:4230. With none of these, the coordinates are geocentric X, Y and Z.</source>
  <translation>La table comporte une ligne par point et par système : le nom du point, le nom du système et les coordonnées. Leur SCR est lu dans une colonne, ou commun à toutes les lignes, ou donné par le nom du système si c’est un code tel que EPSG:4230. À défaut, les coordonnées sont géocentriques : X, Y et Z.</translation>
</message>
<message><location filename="../algorithms/datums/adjustdatums.py"/>
  <source>One datum is held fixed, and each shift leads from it to another datum. To go from datum A to datum B, add B's shift minus A's. Datums with no link to the fixed one form groups of their own, which are adjusted separately and reported.</source>
  <translation>Un système est tenu fixe, et chaque translation mène de celui-ci à un autre. Pour passer du système A au système B, ajoutez la translation de B moins celle de A. Les systèmes sans lien avec le système fixe forment des groupes distincts, compensés séparément et signalés.</translation>
</message>
<message><location filename="../algorithms/datums/adjustdatums.py"/>
  <source>Points in their datums</source>
  <translation>Points dans leurs systèmes géodésiques</translation>
</message>
<message><location filename="../algorithms/datums/adjustdatums.py"/>
  <source>A layer, text file or spreadsheet. Geometry is not used.</source>
  <translation>Une couche, un fichier texte ou une feuille de calcul. La géométrie n’est pas utilisée.</translation>
</message>
<message><location filename="../algorithms/datums/adjustdatums.py"/>
  <source>A point has the same name in all its datums.</source>
  <translation>Un point porte le même nom dans tous ses systèmes.</translation>
</message>
<message><location filename="../algorithms/datums/adjustdatums.py"/>
  <source>The column that names the row's datum, in words or by a CRS code.</source>
  <translation>La colonne qui désigne le système géodésique de la ligne, en clair ou par un code de SCR.</translation>
</message>
<message><location filename="../algorithms/datums/adjustdatums.py"/>
  <source>X (easting, longitude or geocentric X)</source>
  <translation>X (Est, longitude ou X géocentrique)</translation>
</message>
<message><location filename="../algorithms/datums/adjustdatums.py"/>
  <source>In the unit of the row's CRS.</source>
  <translation>Dans l’unité du SCR de la ligne.</translation>
</message>
<message><location filename="../algorithms/datums/adjustdatums.py"/>
  <source>Y (northing, latitude or geocentric Y)</source>
  <translation>Y (Nord, latitude ou Y géocentrique)</translation>
</message>
<message><location filename="../algorithms/datums/adjustdatums.py"/>
  <source>Height or geocentric Z</source>
  <translation>Hauteur ou Z géocentrique</translation>
</message>
<message><location filename="../algorithms/datums/adjustdatums.py"/>
  <source>Heights are taken as ellipsoidal, and may be empty.</source>
  <translation>Les hauteurs sont supposées ellipsoïdales et peuvent être vides.</translation>
</message>
<message><location filename="../algorithms/datums/adjustdatums.py"/>
  <source>CRS of each row</source>
  <translation>SCR de chaque ligne</translation>
</message>
<message><location filename="../algorithms/datums/adjustdatums.py"/>
  <source>A column of codes such as EPSG:23031, or of WKT.</source>
  <translation>Une colonne de codes tels que EPSG:23031, ou de WKT.</translation>
</message>
<message><location filename="../algorithms/datums/adjustdatums.py"/>
  <source>CRS of all rows</source>
  <translation>SCR de toutes les lignes</translation>
</message>
<message><location filename="../algorithms/datums/adjustdatums.py"/>
  <source>For datums that share an ellipsoid and a kind of coordinates.</source>
  <translation>Pour des systèmes qui ont le même ellipsoïde et le même type de coordonnées.</translation>
</message>
<message><location filename="../algorithms/datums/adjustdatums.py"/>
  <source>Datum to hold fixed</source>
  <translation>Système à tenir fixe</translation>
</message>
<message><location filename="../algorithms/datums/adjustdatums.py"/>
  <source>As it is written in the table. By default, the datum with the most common points.</source>
  <translation>Tel qu’il est écrit dans la table. Par défaut, le système qui a le plus de points communs.</translation>
</message>
<message><location filename="../algorithms/datums/adjustdatums.py"/>
  <source>The column with the accuracy of each row's coordinates. A row counts with the weight 1/σ².</source>
  <translation>La colonne donnant la précision des coordonnées de chaque ligne. Une ligne a pour poids 1/σ².</translation>
</message>
<message><location filename="../algorithms/datums/adjustdatums.py"/>
  <source>Geocentric Z is not affected.</source>
  <translation>Sans effet sur le Z géocentrique.</translation>
</message>
<message><location filename="../algorithms/datums/adjustdatums.py"/>
  <source>Datum shifts</source>
  <translation>Translations des systèmes</translation>
</message>
<message><location filename="../algorithms/datums/adjustdatums.py"/>
  <source>A row for each datum: its shift, the standard errors, and a PROJ pipeline to the fixed datum.</source>
  <translation>Une ligne par système : sa translation, les écarts-types et un pipeline PROJ vers le système fixe.</translation>
</message>
<message><location filename="../algorithms/datums/adjustdatums.py"/>
  <source>Adjusted points</source>
  <translation>Points compensés</translation>
</message>
<message><location filename="../algorithms/datums/adjustdatums.py"/>
  <source>A row for each point, with its best coordinates in the fixed datum.</source>
  <translation>Une ligne par point, avec ses coordonnées compensées dans le système fixe.</translation>
</message>
<message><location filename="../algorithms/datums/adjustdatums.py"/>
  <source>Standard deviation of unit weight</source>
  <translation>Écart-type de l’unité de poids</translation>
</message>
<message><location filename="../algorithms/datums/adjustdatums.py"/>
  <source>Number of groups of linked datums</source>
  <translation>Nombre de groupes de systèmes reliés</translation>
</message>
<message><location filename="../algorithms/datums/adjustdatums.py"/>
  <source>Fixed datum of its group</source>
  <translation>Système fixe de son groupe</translation>
</message>
<message><location filename="../algorithms/datums/adjustdatums.py"/>
  <source>d{axis}, from the fixed datum to this (m)</source>
  <translation>d{axis}, du système fixe vers celui-ci (m)</translation>
</message>
<message><location filename="../algorithms/datums/adjustdatums.py"/>
  <source>Standard error of d{axis} (m)</source>
  <translation>Écart-type de d{axis} (m)</translation>
</message>
<message><location filename="../algorithms/datums/adjustdatums.py"/>
  <source>Standard error of d{axis}, a priori (m)</source>
  <translation>Écart-type de d{axis}, a priori (m)</translation>
</message>
<message><location filename="../algorithms/datums/adjustdatums.py"/>
  <source>PROJ pipeline, from this datum to the fixed one</source>
  <translation>Pipeline PROJ, de ce système vers le système fixe</translation>
</message>
<message><location filename="../algorithms/datums/adjustdatums.py"/>
  <source>Datum of these coordinates</source>
  <translation>Système géodésique de ces coordonnées</translation>
</message>
<message><location filename="../algorithms/datums/adjustdatums.py"/>
  <source>Geocentric {axis} (m)</source>
  <translation>{axis} géocentrique (m)</translation>
</message>
<message><location filename="../algorithms/datums/adjustdatums.py"/>
  <source>Longitude (° from Greenwich)</source>
  <translation>Longitude (° depuis Greenwich)</translation>
</message>
<message><location filename="../algorithms/datums/adjustdatums_report.py"/>
  <source>{datums} datums are linked by {points} common points, with no redundancy.</source>
  <translation>{datums} systèmes sont reliés, sans redondance. Points communs : {points}.</translation>
</message>
<message><location filename="../algorithms/datums/adjustdatums_report.py"/>
  <source>{datums} datums are linked by {points} common points, whose coordinates fit with an RMS of {rms} m.</source>
  <translation>{datums} systèmes sont reliés par {points} points communs, dont les coordonnées s’ajustent avec une EMQ de {rms} m.</translation>
</message>
<message><location filename="../algorithms/datums/adjustdatums_report.py"/>
  <source>Joint adjustment of datums</source>
  <translation>Compensation en bloc de systèmes géodésiques</translation>
</message>
<message><location filename="../algorithms/datums/adjustdatums_report.py"/>
  <source>Held fixed: {names}</source>
  <translation>Tenu fixe : {names}</translation>
</message>
<message><location filename="../algorithms/datums/adjustdatums_report.py"/>
  <source>datums</source>
  <translation>systèmes</translation>
</message>
<message><location filename="../algorithms/datums/adjustdatums_report.py"/>
  <source>The unknowns counted are the shifts; the points' coordinates are eliminated first. Residuals, redundancy numbers and tests are for each point in each of its datums. Standard deviations used as weights: {sigmas}.</source>
  <translation>Les inconnues comptées sont les translations ; les coordonnées des points sont éliminées au préalable. Résidus, redondances partielles et tests portent sur chaque point dans chacun de ses systèmes. Écarts-types servant à la pondération : {sigmas}.</translation>
</message>
<message><location filename="../algorithms/datums/adjustdatums_report.py"/>
  <source>Shifts</source>
  <translation>Translations</translation>
</message>
<message><location filename="../algorithms/datums/adjustdatums_report.py"/>
  <source>Metres, with standard errors. Add a shift to geocentric coordinates in the fixed datum to get those in the row's datum. From datum A to datum B, add B's shift minus A's.</source>
  <translation>En mètres, avec les écarts-types. Ajoutez une translation aux coordonnées géocentriques du système fixe pour obtenir celles du système de la ligne. Du système A au système B, ajoutez la translation de B moins celle de A.</translation>
</message>
<message><location filename="../algorithms/datums/adjustdatums_report.py"/>
  <source>Fixed</source>
  <translation>Système fixe</translation>
</message>
<message><location filename="../algorithms/datums/adjustdatums_report.py"/>
  <source>Points</source>
  <translation>Points</translation>
</message>
<message><location filename="../algorithms/datums/adjustdatums_report.py"/>
  <source>RMS (m)</source>
  <translation>EMQ (m)</translation>
</message>
<message><location filename="../algorithms/datums/datum_points.py"/>
  <source>{name} is geocentric, so its column of Z is needed too.</source>
  <translation>{name} est géocentrique : il faut aussi sa colonne Z.</translation>
</message>
<message><location filename="../algorithms/datums/datum_points.py"/>
  <source>source</source>
  <translation>source</translation>
</message>
<message><location filename="../algorithms/datums/datum_points.py"/>
  <source>target</source>
  <translation>cible</translation>
</message>
<message><location filename="../algorithms/datums/datum_points.py"/>
  <source>The two sides agree only if easting and northing are exchanged in the {side}. X must be the easting or longitude, even where the survey calls its northing X. Exchange its X and Y fields.</source>
  <translation>Les deux jeux de coordonnées ne concordent que si l’Est et le Nord sont permutés côté {side}. X doit être la coordonnée Est ou la longitude, même si le levé appelle X sa coordonnée Nord. Permutez les champs X et Y de ce côté.</translation>
</message>
<message><location filename="../algorithms/datums/datum_points.py"/>
  <source>The coordinates in {row} are incomplete, outside the range of {name}, or far from the Earth's surface. Check them and the CRS, and that X and Y are not exchanged.</source>
  <translation>Les coordonnées de {row} sont incomplètes, hors du domaine de {name} ou loin de la surface terrestre. Vérifiez-les, ainsi que le SCR, et assurez-vous que X et Y ne sont pas permutés.</translation>
</message>
<message><location filename="../algorithms/datums/datum_points.py"/>
  <source>Most points lie outside the area where {name} is used. Check the CRS, and that X and Y are not exchanged.</source>
  <translation>La plupart des points sont hors du domaine d’utilisation de {name}. Vérifiez le SCR, et que X et Y ne sont pas permutés.</translation>
</message>
<message><location filename="../algorithms/datums/datum_points.py"/>
  <source>PROJ inverts the projection of {name} to only {miss:.1f} mm here, so a trip through the pipeline and back misses by as much.</source>
  <translation>PROJ n’inverse ici la projection de {name} qu’à {miss:.1f} mm près : un aller-retour par le pipeline s’écarte d’autant.</translation>
</message>
<message><location filename="../algorithms/datums/datum_rows.py"/>
  <source>{point} in {datum}</source>
  <translation>{point} dans {datum}</translation>
</message>
<message><location filename="../algorithms/datums/datum_rows.py"/>
  <source>The datum's earlier rows are on another ellipsoid. Give each datum a name of its own.</source>
  <translation>Les lignes précédentes de ce système sont sur un autre ellipsoïde. Donnez à chaque système un nom distinct.</translation>
</message>
<message><location filename="../algorithms/datums/datum_rows.py"/>
  <source>Rows without a height ({count}) take their point's height in the other datums, or 0. That assumes the ellipsoids to coincide there, so the vertical part of the shifts is only as good as that.</source>
  <translation>Les lignes sans hauteur ({count}) prennent celle de leur point dans les autres systèmes, ou 0. Cela suppose que les ellipsoïdes y coïncident : la composante verticale des translations ne vaut que ce que vaut cette hypothèse.</translation>
</message>
<message><location filename="../algorithms/datums/datum_rows.py"/>
  <source>Heights are taken as ellipsoidal. Keep the standard deviation up large if they are not.</source>
  <translation>Les hauteurs sont supposées ellipsoïdales. Si elles ne le sont pas, gardez un grand écart-type vertical.</translation>
</message>
<message><location filename="../algorithms/datums/datum_rows.py"/>
  <source>The same point and datum stand in {first} and in {second}. Rename or remove one of them.</source>
  <translation>Le même point et le même système figurent dans {first} et dans {second}. Renommez ou supprimez l’une des deux.</translation>
</message>
<message><location filename="../algorithms/datums/datum_rows.py"/>
  <source>A CRS is given both for all rows and in a column. Clear one of them.</source>
  <translation>Un SCR est indiqué à la fois pour toutes les lignes et dans une colonne. Effacez l’un des deux.</translation>
</message>
<message><location filename="../algorithms/datums/datum_rows.py"/>
  <source>No CRS is given, and {row} does not hold geocentric X, Y and Z in metres. Choose a CRS for all rows, or a column that names each row's CRS.</source>
  <translation>Aucun SCR n’est indiqué, et {row} ne contient pas de coordonnées géocentriques X, Y et Z en mètres. Choisissez un SCR pour toutes les lignes, ou une colonne donnant le SCR de chacune.</translation>
</message>
<message><location filename="../algorithms/datums/datum_rows.py"/>
  <source>The point in {row} lies {distance:.0f} km from the same point in {other}, which no change of datum explains. Check their names and CRSs, and that X and Y are not exchanged.</source>
  <translation>Le point de {row} est à {distance:.0f} km du même point dans {other}, ce qu’aucun changement de système n’explique. Vérifiez leurs noms et leurs SCR, et que X et Y ne sont pas permutés.</translation>
</message>
<message><location filename="../algorithms/datums/datum_tie.py"/>
  <source>If empty, that of the layer whose geometry gives this side.</source>
  <translation>Si vide, celui de la couche dont la géométrie fournit ce côté.</translation>
</message>
<message><location filename="../algorithms/datums/datum_tie.py"/>
  <source>The unit of the height columns, and of heights in the pipeline.</source>
  <translation>L’unité des colonnes de hauteur, et des hauteurs dans le pipeline.</translation>
</message>
<message><location filename="../algorithms/datums/datum_tie.py"/>
  <source>Use it in this project between the two CRSs</source>
  <translation>L’utiliser dans ce projet entre les deux SCR</translation>
</message>
<message><location filename="../algorithms/datums/datum_tie.py"/>
  <source>Replaces the project's transformation between exactly these two CRSs, in both directions.</source>
  <translation>Remplace la transformation du projet entre ces deux SCR précisément, dans les deux sens.</translation>
</message>
<message><location filename="../algorithms/datums/datum_tie.py"/>
  <source>The fit is now the project's transformation between the two CRSs.</source>
  <translation>L’ajustement est désormais la transformation du projet entre les deux SCR.</translation>
</message>
<message><location filename="../algorithms/datums/datum_tie.py"/>
  <source>No project is open. Open one, or turn off “{label}”.</source>
  <translation>Aucun projet n’est ouvert. Ouvrez-en un, ou décochez « {label} ».</translation>
</message>
<message><location filename="../algorithms/datums/datum_tie.py"/>
  <source>QGIS never transforms between a CRS and itself. Give one side a CRS of its own, or turn off “{label}”.</source>
  <translation>QGIS ne transforme jamais d’un SCR vers lui-même. Donnez à l’un des côtés un SCR distinct, ou décochez « {label} ».</translation>
</message>
<message><location filename="../algorithms/datums/directions.py"/>
  <source>That includes heights: the RMS residual is {level} m horizontally and {up} m up.</source>
  <translation>Cette valeur inclut les hauteurs : l’EMQ des résidus est de {level} m en planimétrie et de {up} m en hauteur.</translation>
</message>
<message><location filename="../algorithms/datums/directions.py"/>
  <source>Accuracy by direction</source>
  <translation>Précision par composante</translation>
</message>
<message><location filename="../algorithms/datums/directions.py"/>
  <source>East</source>
  <translation>Est</translation>
</message>
<message><location filename="../algorithms/datums/directions.py"/>
  <source>North</source>
  <translation>Nord</translation>
</message>
<message><location filename="../algorithms/datums/directions.py"/>
  <source>Horizontal</source>
  <translation>Planimétrie</translation>
</message>
<message><location filename="../algorithms/datums/directions.py"/>
  <source>Up</source>
  <translation>Hauteur</translation>
</message>
<message><location filename="../algorithms/datums/fitdatum.py"/>
  <source>Fit a datum transformation</source>
  <translation>Ajuster une transformation entre systèmes géodésiques</translation>
</message>
<message><location filename="../algorithms/datums/fitdatum.py"/>
  <source>Finds the change of datum between two CRSs from points known in both. Each side may be geographic, projected or geocentric. The result is a PROJ pipeline, which QGIS, GDAL and PROJ apply without this plugin, and which can become the project's transformation between the two CRSs.</source>
  <translation>Détermine le changement de système géodésique entre deux SCR à partir de points connus dans les deux. Chacun peut être géographique, projeté ou géocentrique. Le résultat est un pipeline PROJ, que QGIS, GDAL et PROJ appliquent sans cette extension, et qui peut devenir la transformation du projet entre les deux SCR.</translation>
</message>
<message><location filename="../algorithms/datums/fitdatum.py"/>
  <source>A translation needs one point. Seven parameters add three rotations and a scale, and need three. Molodensky-Badekas moves points just as seven parameters do, but turns about the middle of the points, so that its translations are well determined in a small area.</source>
  <translation>Une translation demande un point. Les sept paramètres y ajoutent trois rotations et un facteur d’échelle, et en demandent trois. Molodensky-Badekas déplace les points exactement comme les sept paramètres, mais tourne autour de leur barycentre, si bien que ses translations sont bien déterminées sur une petite zone.</translation>
</message>
<message><location filename="../algorithms/datums/fitdatum.py"/>
  <source>With heights on both sides the fit is three-dimensional, and the pipeline changes heights too; they are taken as ellipsoidal. Otherwise only positions are fitted, and heights pass through unchanged.</source>
  <translation>Avec des hauteurs des deux côtés, l’ajustement est tridimensionnel et le pipeline modifie aussi les hauteurs, supposées ellipsoïdales. Sinon, seule la planimétrie est ajustée et les hauteurs restent inchangées.</translation>
</message>
<message><location filename="../algorithms/datums/fitdatum.py"/>
  <source>Without either CRS, the two sides are plain XYZ frames, such as a scanner's and a site's, and may be turned by any angle. The points may be one table, or two layers or files matched by name.</source>
  <translation>Sans aucun SCR, les deux côtés sont de simples repères XYZ, comme ceux d’un scanner et d’un chantier, et peuvent être tournés d’un angle quelconque. Les points peuvent former une table, ou deux couches ou fichiers appariés par le nom.</translation>
</message>
<message><location filename="../algorithms/datums/fitdatum.py"/>
  <source>Residuals are fitted minus given, in metres. Points that disagree with the rest are flagged, and stay in the fit until you leave them out. Expect the leave-one-out RMS between the points.</source>
  <translation>Les résidus sont les valeurs ajustées moins les valeurs données, en mètres. Les points en désaccord avec les autres sont signalés et restent dans l’ajustement tant que vous ne les écartez pas. Entre les points, la précision à attendre est l’EMQ en validation croisée, où chaque point est écarté à tour de rôle.</translation>
</message>
<message><location filename="../algorithms/datums/fitdatum.py"/>
  <source>Model</source>
  <translation>Modèle</translation>
</message>
<message><location filename="../algorithms/datums/fitdatum.py"/>
  <source>Choose the simplest model whose leave-one-out RMS is good enough.</source>
  <translation>Choisissez le modèle le plus simple dont l’EMQ en validation croisée soit satisfaisante.</translation>
</message>
<message><location filename="../algorithms/datums/fitdatum.py"/>
  <source>Sign of the rotations</source>
  <translation>Signe des rotations</translation>
</message>
<message><location filename="../algorithms/datums/fitdatum.py"/>
  <source>Both move points alike. Choose the one that the software or register you hand the figures to uses.</source>
  <translation>Les deux conventions déplacent les points de la même façon. Choisissez celle du logiciel ou du registre auquel les valeurs sont destinées.</translation>
</message>
<message><location filename="../algorithms/datums/fitdatum.py"/>
  <source>“{label}” needs a CRS on each side. Give both, or leave it unset.</source>
  <translation>« {label} » demande un SCR de chaque côté. Donnez les deux, ou ne le renseignez pas.</translation>
</message>
<message><location filename="../algorithms/datums/fitdatum_report.py"/>
  <source>Translation</source>
  <translation>Translation</translation>
</message>
<message><location filename="../algorithms/datums/fitdatum_report.py"/>
  <source>Seven parameters</source>
  <translation>Sept paramètres</translation>
</message>
<message><location filename="../algorithms/datums/fitdatum_report.py"/>
  <source>Molodensky-Badekas</source>
  <translation>Molodensky-Badekas</translation>
</message>
<message><location filename="../algorithms/datums/fitdatum_report.py"/>
  <source>Position vector</source>
  <translation>Vecteur position (Position Vector)</translation>
</message>
<message><location filename="../algorithms/datums/fitdatum_report.py"/>
  <source>Coordinate frame</source>
  <translation>Rotation du repère (Coordinate Frame)</translation>
</message>
<message><location filename="../algorithms/datums/fitdatum_report.py"/>
  <source>Translation d{axis} (m)</source>
  <translation>Translation d{axis} (m)</translation>
</message>
<message><location filename="../algorithms/datums/fitdatum_report.py"/>
  <source>Rotation r{axis} (″)</source>
  <translation>Rotation r{axis} (″)</translation>
</message>
<message><location filename="../algorithms/datums/fitdatum_report.py"/>
  <source>Scale difference s (ppm)</source>
  <translation>Écart d’échelle s (ppm)</translation>
</message>
<message><location filename="../algorithms/datums/fitdatum_report.py"/>
  <source>Pivot {axis} (m)</source>
  <translation>Pivot {axis} (m)</translation>
</message>
<message><location filename="../algorithms/datums/fitdatum_report.py"/>
  <source>From {source} to {target}</source>
  <translation>De {source} vers {target}</translation>
</message>
<message><location filename="../algorithms/datums/fitdatum_report.py"/>
  <source>Datum transformation: {model}</source>
  <translation>Changement de système géodésique : {model}</translation>
</message>
<message><location filename="../algorithms/datums/fitdatum_report.py"/>
  <source>Standard deviations used as weights: {sigmas}.</source>
  <translation>Écarts-types servant à la pondération : {sigmas}.</translation>
</message>
<message><location filename="../algorithms/datums/fitdatum_report.py"/>
  <source>Parameters</source>
  <translation>Paramètres</translation>
</message>
<message><location filename="../algorithms/datums/fitdatum_report.py"/>
  <source>Added to the source's geocentric X, Y and Z, these give the target's.</source>
  <translation>Ajoutées aux coordonnées géocentriques X, Y et Z de la source, ces valeurs donnent celles de la cible.</translation>
</message>
<message><location filename="../algorithms/datums/fitdatum_report.py"/>
  <source>Position vector convention: a positive rZ increases longitudes.</source>
  <translation>Convention du vecteur position (Position Vector) : un rZ positif augmente les longitudes.</translation>
</message>
<message><location filename="../algorithms/datums/fitdatum_report.py"/>
  <source>Coordinate frame convention: a positive rZ decreases longitudes.</source>
  <translation>Convention de la rotation du repère (Coordinate Frame) : un rZ positif diminue les longitudes.</translation>
</message>
<message><location filename="../algorithms/datums/fitdatum_report.py"/>
  <source>Only positions were fitted, so these parameters must not be used to change heights.</source>
  <translation>Seule la planimétrie a été ajustée : ces paramètres ne doivent pas servir à transformer des hauteurs.</translation>
</message>
<message><location filename="../algorithms/datums/fitdatum_report.py"/>
  <source>The positions do not reveal the vertical shift, so the change of height is held at zero in the middle of the points. The parameters may differ by tens of metres from published ones that move points alike, and their standard errors do not include this.</source>
  <translation>La planimétrie ne révèle pas le décalage vertical ; la variation de hauteur est donc fixée à zéro au barycentre des points. Les paramètres peuvent différer de dizaines de mètres de valeurs publiées qui déplacent les points de la même façon, et leurs écarts-types n’en tiennent pas compte.</translation>
</message>
<message><location filename="../algorithms/datums/fitdatum_report.py"/>
  <source>Nor do they reveal the rotations about the two level axes there, which are held at zero.</source>
  <translation>La planimétrie ne révèle pas non plus les rotations autour des deux axes horizontaux en ce point, qui sont fixées à zéro.</translation>
</message>
<message><location filename="../algorithms/datums/fitdatum_report.py"/>
  <source>Correlations of the parameters</source>
  <translation>Corrélations des paramètres</translation>
</message>
<message><location filename="../algorithms/datums/fitdatum_report.py"/>
  <source>Parameters correlated near ±1 are uncertain one by one but exact together: use them only as a whole set.</source>
  <translation>Des paramètres dont la corrélation est proche de ±1 sont incertains isolément, mais exacts ensemble : n’utilisez que le jeu complet.</translation>
</message>
<message><location filename="../algorithms/datums/fitdatum_report.py"/>
  <source>Using it</source>
  <translation>Utilisation</translation>
</message>
<message><location filename="../algorithms/datums/fitdatum_report.py"/>
  <source>The same about the Earth's centre, in the position vector convention and the order of TOWGS84. It serves as the source's TOWGS84 only if the target datum is WGS 84 or as good as that.</source>
  <translation>La même transformation autour du centre de la Terre, dans la convention du vecteur position et l’ordre de TOWGS84. Elle ne peut servir de TOWGS84 à la source que si le système cible est WGS 84 ou équivalent.</translation>
</message>
<message><location filename="../algorithms/datums/frame_tie.py"/>
  <source>Give the source CRS and the target CRS. Without them the points are taken as two plain XYZ frames, which need a column of Z on each side. For two plane grids, use “Fit a grid to common points”.</source>
  <translation>Donnez le SCR source et le SCR cible. Sans eux, les points sont pris pour deux simples repères XYZ, qui demandent une colonne de Z de chaque côté. Pour deux systèmes plans, utilisez « Ajuster un système plan sur des points communs ».</translation>
</message>
<message><location filename="../algorithms/datums/frame_tie.py"/>
  <source>The point in {row} lacks a Z. Fill it in, or leave the point out.</source>
  <translation>Le point ({row}) n’a pas de Z. Complétez-le, ou écartez ce point.</translation>
</message>
<message><location filename="../algorithms/datums/frame_tie.py"/>
  <source>Two XYZ frames: {model}</source>
  <translation>Deux repères XYZ : {model}</translation>
</message>
<message><location filename="../algorithms/datums/frame_tie.py"/>
  <source>The angles are exact ones. Software that assumes the small angles of a datum change gives wrong results with them: give it the matrix. This one takes a source point (X, Y, Z, 1) to the target:</source>
  <translation>Les angles sont exacts. Un logiciel qui suppose les petits angles d’un changement de système géodésique en tire des résultats faux : donnez-lui la matrice. Celle-ci envoie un point source (X, Y, Z, 1) sur la cible :</translation>
</message>
<message><location filename="../algorithms/datums/frame_tie.py"/>
  <source>The same as a PROJ pipeline, for “Transform a layer by a pipeline”:</source>
  <translation>La même chose en pipeline PROJ, pour « Transformer une couche par un pipeline » :</translation>
</message>
<message><location filename="../algorithms/datums/frame_tie.py"/>
  <source>Points are turned by {z}° about Z, then {y}° about Y, then {x}° about X: anticlockwise, as seen from the positive end of each axis.</source>
  <translation>Les points tournent de {z}° autour de Z, puis de {y}° autour de Y, puis de {x}° autour de X : dans le sens antihoraire, vu de l’extrémité positive de chaque axe.</translation>
</message>
<message><location filename="../algorithms/datums/frame_tie.py"/>
  <source>Points are turned by {x}° about X, then {y}° about Y, then {z}° about Z: clockwise, as seen from the positive end of each axis.</source>
  <translation>Les points tournent de {x}° autour de X, puis de {y}° autour de Y, puis de {z}° autour de Z : dans le sens horaire, vu de l’extrémité positive de chaque axe.</translation>
</message>
<message><location filename="../algorithms/datums/frame_tie.py"/>
  <source>Without CRSs, the two sides are taken as plain XYZ frames, with the target in metres and Z in the unit of X and Y. East, north and up stand for the target's X, Y and Z.</source>
  <translation>Sans SCR, les deux côtés sont pris pour de simples repères XYZ, la cible en mètres et Z dans l’unité de X et de Y. Est, nord et haut désignent X, Y et Z de la cible.</translation>
</message>
<message><location filename="../algorithms/datums/frame_tie.py"/>
  <source>The scale is {scale:.7g}: the frames' units differ, or a point is grossly wrong.</source>
  <translation>L’échelle est de {scale:.7g} : les unités des repères diffèrent, ou un point est grossièrement faux.</translation>
</message>
<message><location filename="../algorithms/datums/frame_tie.py"/>
  <source>X and Y look like longitude and latitude. If they are, this fit is wrong: give both CRSs.</source>
  <translation>X et Y ressemblent à une longitude et une latitude. Si c’est le cas, cet ajustement est faux : donnez les deux SCR.</translation>
</message>
<message><location filename="../algorithms/datums/geodesictransfer.py"/>
  <source>Change datum from one common point</source>
  <translation>Changer de système géodésique par un seul point commun</translation>
</message>
<message><location filename="../algorithms/datums/geodesictransfer.py"/>
  <source>Carries a layer to another datum when only one point is known in both, such as the fundamental point of an old survey. Every vertex keeps its distance and its astronomical azimuth from that point.</source>
  <translation>Transporte une couche dans un autre système géodésique lorsqu’un seul point est connu dans les deux, par exemple le point fondamental d’une ancienne triangulation. Chaque sommet conserve sa distance et son azimut astronomique depuis ce point.</translation>
</message>
<message><location filename="../algorithms/datums/geodesictransfer.py"/>
  <source>Nothing checks one point, and the old network's errors of scale and orientation come along. The method itself is good to decimetres at 100 km and to a metre or two at 500 km. With more common points, fit a datum transformation instead.</source>
  <translation>Un point unique n’offre aucun contrôle, et les erreurs d’échelle et d’orientation de l’ancien réseau sont conservées. La méthode elle-même est précise à quelques décimètres à 100 km, et à un ou deux mètres à 500 km. Avec davantage de points communs, ajustez plutôt une transformation entre systèmes géodésiques.</translation>
</message>
<message><location filename="../algorithms/datums/geodesictransfer.py"/>
  <source>Attributes, Z and M stay as they are. The transfer is also given as a PROJ pipeline, which QGIS, GDAL and PROJ apply in both directions without this plugin.</source>
  <translation>Les attributs, Z et M restent inchangés. Le transport est aussi fourni sous forme de pipeline PROJ, que QGIS, GDAL et PROJ appliquent dans les deux sens sans cette extension.</translation>
</message>
<message><location filename="../algorithms/datums/geodesictransfer.py"/>
  <source>Layer</source>
  <translation>Couche</translation>
</message>
<message><location filename="../algorithms/datums/geodesictransfer.py"/>
  <source>The features to carry, in a geographic or projected CRS on the source datum.</source>
  <translation>Les entités à transporter, dans un SCR géographique ou projeté du système source.</translation>
</message>
<message><location filename="../algorithms/datums/geodesictransfer.py"/>
  <source>A geographic or projected CRS on the other datum.</source>
  <translation>Un SCR géographique ou projeté de l’autre système géodésique.</translation>
</message>
<message><location filename="../algorithms/datums/geodesictransfer.py"/>
  <source>Common point in the layer's CRS: X (easting or longitude)</source>
  <translation>Point commun dans le SCR de la couche : X (Est ou longitude)</translation>
</message>
<message><location filename="../algorithms/datums/geodesictransfer.py"/>
  <source>Common point in the layer's CRS: Y (northing or latitude)</source>
  <translation>Point commun dans le SCR de la couche : Y (Nord ou latitude)</translation>
</message>
<message><location filename="../algorithms/datums/geodesictransfer.py"/>
  <source>Common point in the target CRS: X (easting or longitude)</source>
  <translation>Point commun dans le SCR cible : X (Est ou longitude)</translation>
</message>
<message><location filename="../algorithms/datums/geodesictransfer.py"/>
  <source>Common point in the target CRS: Y (northing or latitude)</source>
  <translation>Point commun dans le SCR cible : Y (Nord ou latitude)</translation>
</message>
<message><location filename="../algorithms/datums/geodesictransfer.py"/>
  <source>A number in that CRS's unit, or an angle such as 48°50′11.3″N.</source>
  <translation>Un nombre dans l’unité de ce SCR, ou un angle tel que 48°50′11.3″N.</translation>
</message>
<message><location filename="../algorithms/datums/geodesictransfer.py"/>
  <source>The common point is in degrees instead</source>
  <translation>Le point commun est donné en degrés</translation>
</message>
<message><location filename="../algorithms/datums/geodesictransfer.py"/>
  <source>Longitude from Greenwich and latitude, on each side's own datum, whatever its CRS.</source>
  <translation>Longitude depuis Greenwich et latitude, dans le système géodésique de chaque côté, quel que soit son SCR.</translation>
</message>
<message><location filename="../algorithms/datums/geodesictransfer.py"/>
  <source>Keep the Laplace azimuth</source>
  <translation>Conserver l’azimut de Laplace</translation>
</message>
<message><location filename="../algorithms/datums/geodesictransfer.py"/>
  <source>Turns all azimuths by the change of longitude times the sine of latitude, as a change of datum does.</source>
  <translation>Fait tourner tous les azimuts de la variation de longitude multipliée par le sinus de la latitude, comme le fait un changement de système.</translation>
</message>
<message><location filename="../algorithms/datums/geodesictransfer.py"/>
  <source>Transferred</source>
  <translation>Couche transportée</translation>
</message>
<message><location filename="../algorithms/datums/geodesictransfer.py"/>
  <source>The layer in the target CRS.</source>
  <translation>La couche dans le SCR cible.</translation>
</message>
<message><location filename="../algorithms/datums/geodesictransfer.py"/>
  <source>Largest distance from the common point (m)</source>
  <translation>Distance maximale au point commun (m)</translation>
</message>
<message><location filename="../algorithms/datums/geodesictransfer.py"/>
  <source>The layer “{name}” is a table without geometry.</source>
  <translation>La couche « {name} » est une table sans géométrie.</translation>
</message>
<message><location filename="../algorithms/datums/geodesictransfer.py"/>
  <source>{name} is geocentric. Choose a projected or geographic CRS.</source>
  <translation>{name} est géocentrique. Choisissez un SCR projeté ou géographique.</translation>
</message>
<message><location filename="../algorithms/datums/geodesictransfer.py"/>
  <source>Z stays as it is, though {name} has another unit or direction for heights.</source>
  <translation>Z reste inchangé, bien que {name} ait une autre unité ou un autre sens pour les hauteurs.</translation>
</message>
<message><location filename="../algorithms/datums/geodesictransfer.py"/>
  <source>The common point agrees on the two sides only if its X and Y in {name} are exchanged. X must be the easting or longitude, even where the survey calls its northing X.</source>
  <translation>Le point commun ne concorde des deux côtés que si ses X et Y dans {name} sont permutés. X doit être la coordonnée Est ou la longitude, même si le levé appelle X sa coordonnée Nord.</translation>
</message>
<message><location filename="../algorithms/datums/geodesictransfer.py"/>
  <source>The common point is outside the range of {name}. Check it.</source>
  <translation>Le point commun est hors du domaine de {name}. Vérifiez-le.</translation>
</message>
<message><location filename="../algorithms/datums/geodesictransfer.py"/>
  <source>The common point lies {distance:.0f} km apart on the two sides, which no change of datum explains. Give it in the layer's CRS and in the target CRS, each in its own unit, or else turn on “{label}”.</source>
  <translation>Les deux positions du point commun sont distantes de {distance:.0f} km, ce qu’aucun changement de système n’explique. Donnez-le dans le SCR de la couche et dans le SCR cible, chacun dans son unité, ou cochez « {label} ».</translation>
</message>
<message><location filename="../algorithms/datums/geodesictransfer.py"/>
  <source>The common point lies outside the area where {name} is used. Check its unit, and that X and Y are not exchanged.</source>
  <translation>Le point commun est hors du domaine d’utilisation de {name}. Vérifiez son unité, et que X et Y ne sont pas permutés.</translation>
</message>
<message><location filename="../algorithms/datums/geodesictransfer.py"/>
  <source>“{label}”: {reason}</source>
  <translation>« {label} » : {reason}</translation>
</message>
<message><location filename="../algorithms/datums/geodesictransfer.py"/>
  <source>Azimuths change by {turn}″, clockwise positive.</source>
  <translation>Les azimuts varient de {turn}″, comptées positivement dans le sens horaire.</translation>
</message>
<message><location filename="../algorithms/datums/geodesictransfer.py"/>
  <source>The farthest vertex is {distance} km from the common point. It is misplaced by {error} m for every 10 m by which the common point's ellipsoidal height differs between the datums.</source>
  <translation>Le sommet le plus éloigné est à {distance} km du point commun. Il est décalé de {error} m par tranche de 10 m d’écart entre les hauteurs ellipsoïdales du point commun dans les deux systèmes.</translation>
</message>
<message><location filename="../algorithms/datums/geodesictransfer.py"/>
  <source>The layer reaches {distance} km from the common point, where this method is off by metres. Check the point, or fit a datum transformation to more of them.</source>
  <translation>La couche s’étend jusqu’à {distance} km du point commun, où l’erreur de cette méthode se compte en mètres. Vérifiez le point, ou ajustez une transformation sur davantage de points.</translation>
</message>
<message><location filename="../algorithms/datums/grid_files.py"/>
  <source>A shift grid cannot be saved as {name}. Name it .tif, or .gsb for NTv2.</source>
  <translation>Une grille de transformation ne peut pas être enregistrée sous le nom {name}. Utilisez l’extension .tif, ou .gsb pour NTv2.</translation>
</message>
<message><location filename="../algorithms/datums/grid_files.py"/>
  <source>NTv2 holds only latitude and longitude shifts. Save dX, dY, dZ as a .tif file.</source>
  <translation>NTv2 ne stocke que des décalages en latitude et longitude. Enregistrez dX, dY, dZ dans un fichier .tif.</translation>
</message>
<message><location filename="../algorithms/datums/gridformula.py"/>
  <source>Grid formula for a change of zone or datum</source>
  <translation>Formule plane de changement de zone ou de système géodésique</translation>
</message>
<message><location filename="../algorithms/datums/gridformula.py"/>
  <source>Gives a formula from the eastings and northings of one grid to those of another that needs no latitude or longitude: for a spreadsheet, a CAD program or a field controller. The report prints it, with its error over your extent and a point to check it by.</source>
  <translation>Donne une formule qui passe des coordonnées planes d’une projection à celles d’une autre, sans latitude ni longitude : pour un tableur, un logiciel de DAO ou un carnet de terrain. Le rapport la fournit, avec son erreur sur votre emprise et un point de contrôle.</translation>
</message>
<message><location filename="../algorithms/datums/gridformula.py"/>
  <source>For a change of zone on one datum, leave the translation at zero. You get the exact law where there is one, as between two Lambert zones, and otherwise the shortest polynomial that reaches the accuracy.</source>
  <translation>Pour un changement de zone dans un même système géodésique, laissez la translation à zéro. Vous obtenez la loi exacte s’il en existe une, comme entre deux zones Lambert, et sinon le plus court polynôme qui atteint la précision.</translation>
</message>
<message><location filename="../algorithms/datums/gridformula.py"/>
  <source>For a change of datum, give its geocentric translation. The closed formula is Dufour and Fezzani's quadratic, good to centimetres within 500 km of the grid's origin. The empirical one is the quadratic that fits your extent best. The quasi-translation is one constant shift, good to decimetres over 100 km. If the zone changes too, a second step follows; “One polynomial” does both at once.</source>
  <translation>Pour un changement de système géodésique, donnez sa translation géocentrique. La formule analytique est celle du second degré de Dufour et Fezzani, centimétrique jusqu’à 500 km de l’origine de la projection. La formule empirique est celle du second degré qui s’ajuste le mieux à votre emprise. La quasi-translation est un décalage constant, décimétrique sur 100 km. Si la zone change aussi, une seconde étape suit ; « Un seul polynôme » fait les deux à la fois.</translation>
</message>
<message><location filename="../algorithms/datums/gridformula.py"/>
  <source>The grid that the formula starts from.</source>
  <translation>La projection de départ de la formule.</translation>
</message>
<message><location filename="../algorithms/datums/gridformula.py"/>
  <source>The grid that it leads to, on the same datum or on another.</source>
  <translation>La projection d’arrivée, dans le même système géodésique ou dans un autre.</translation>
</message>
<message><location filename="../algorithms/datums/gridformula.py"/>
  <source>Added to the source's geocentric coordinate to give the target's. Zero on one datum.</source>
  <translation>Ajoutée à la coordonnée géocentrique de la source pour donner celle de la cible. Nulle dans un même système géodésique.</translation>
</message>
<message><location filename="../algorithms/datums/gridformula.py"/>
  <source>Extent</source>
  <translation>Emprise</translation>
</message>
<message><location filename="../algorithms/datums/gridformula.py"/>
  <source>Where the formula will be used. By default, the source CRS's area of use.</source>
  <translation>Là où la formule sera utilisée. Par défaut, le domaine d’utilisation du SCR source.</translation>
</message>
<message><location filename="../algorithms/datums/gridformula.py"/>
  <source>Formula</source>
  <translation>Formule</translation>
</message>
<message><location filename="../algorithms/datums/gridformula.py"/>
  <source>One polynomial</source>
  <translation>Un seul polynôme</translation>
</message>
<message><location filename="../algorithms/datums/gridformula.py"/>
  <source>The first three are for a change of datum. The last is one polynomial from source to target.</source>
  <translation>Les trois premières servent à un changement de système géodésique. La dernière est un seul polynôme de la source à la cible.</translation>
</message>
<message><location filename="../algorithms/datums/gridformula.py"/>
  <source>Accuracy of a polynomial (mm)</source>
  <translation>Précision d’un polynôme (mm)</translation>
</message>
<message><location filename="../algorithms/datums/gridformula.py"/>
  <source>For a formula that is one polynomial: a larger value makes it shorter. If empty, 1 mm.</source>
  <translation>Pour une formule faite d’un seul polynôme : une valeur plus grande le raccourcit. Si vide, 1 mm.</translation>
</message>
<message><location filename="../algorithms/datums/gridformula.py"/>
  <source>Latitude of the formula's origin (°)</source>
  <translation>Latitude de l’origine de la formule (°)</translation>
</message>
<message><location filename="../algorithms/datums/gridformula.py"/>
  <source>For a transverse Mercator only. By default, that of the middle of the extent.</source>
  <translation>Pour une Mercator transverse uniquement. Par défaut, celle du centre de l’emprise.</translation>
</message>
<message><location filename="../algorithms/datums/gridformula.py"/>
  <source>A page with the formulas, their errors, and a point to check them by.</source>
  <translation>Une page avec les formules, leurs erreurs et un point de contrôle.</translation>
</message>
<message><location filename="../algorithms/datums/gridformula.py"/>
  <source>RMS error against the 3D route (m)</source>
  <translation>EMQ par rapport au calcul 3D (m)</translation>
</message>
<message><location filename="../algorithms/datums/gridformula.py"/>
  <source>Largest error against the 3D route (m)</source>
  <translation>Écart maximal au calcul 3D (m)</translation>
</message>
<message><location filename="../algorithms/datums/gridformula.py"/>
  <source>No formula leads to the target. {reason}</source>
  <translation>Aucune formule ne mène à la cible. {reason}</translation>
</message>
<message><location filename="../algorithms/datums/gridformula.py"/>
  <source>{name}: RMS {rms}, at most {largest} from the 3D route.</source>
  <translation>{name} : EMQ de {rms}, au plus {largest} d’écart au calcul 3D.</translation>
</message>
<message><location filename="../algorithms/datums/gridformula.py"/>
  <source>{name} is geographic, and this formula leads from grid to grid. Choose a projected CRS as the target.</source>
  <translation>{name} est géographique, or cette formule va d’une projection à une autre. Choisissez un SCR projeté comme cible.</translation>
</message>
<message><location filename="../algorithms/datums/gridformula.py"/>
  <source>The short formulas for a change of datum do not serve these grids, so one polynomial is fitted.</source>
  <translation>Les formules courtes de changement de système géodésique ne s’appliquent pas à ces projections : un seul polynôme est ajusté.</translation>
</message>
<message><location filename="../algorithms/datums/gridformula.py"/>
  <source>{name} has no area of use. Give an extent.</source>
  <translation>{name} n’a pas de domaine d’utilisation. Indiquez une emprise.</translation>
</message>
<message><location filename="../algorithms/datums/gridformula.py"/>
  <source>“{label}” applies to a transverse Mercator only. Clear it.</source>
  <translation>Le paramètre « {label} » ne s’applique qu’à une Mercator transverse. Effacez-le.</translation>
</message>
<message><location filename="../algorithms/datums/gridformula.py"/>
  <source>The datums differ, but the translation is zero. Give dX, dY and dZ, unless they coincide.</source>
  <translation>Les systèmes géodésiques diffèrent, mais la translation est nulle. Donnez dX, dY et dZ, sauf s’ils coïncident.</translation>
</message>
<message><location filename="../algorithms/datums/gridformula.py"/>
  <source>Both CRSs are on one datum, yet the translation is applied. For a change of zone, set it to 0.</source>
  <translation>Les deux SCR ont le même système géodésique, et pourtant la translation est appliquée. Pour un changement de zone, mettez-la à 0.</translation>
</message>
<message><location filename="../algorithms/datums/gridformula.py"/>
  <source>The extent lies outside the area where {name} is used. Check its CRS.</source>
  <translation>L’emprise est hors du domaine d’utilisation de {name}. Vérifiez son SCR.</translation>
</message>
<message><location filename="../algorithms/datums/gridformula.py"/>
  <source>“{label}” does not apply to this formula, and is not used.</source>
  <translation>« {label} » ne s’applique pas à cette formule et reste sans effet.</translation>
</message>
<message><location filename="../algorithms/datums/gridformula.py"/>
  <source>The empirical formula does better over this extent: at most {error}.</source>
  <translation>La formule empirique fait mieux sur cette emprise : au plus {error}.</translation>
</message>
<message><location filename="../algorithms/datums/gridformula.py"/>
  <source>No polynomial reaches {error} over this extent. Give a smaller extent.</source>
  <translation>Aucun polynôme n’atteint {error} sur cette emprise. Donnez une emprise plus petite.</translation>
</message>
<message><location filename="../algorithms/datums/gridformula.py"/>
  <source>PROJ may fail to run this pipeline backwards. Make another, with the two CRSs exchanged.</source>
  <translation>PROJ risque de ne pas pouvoir inverser ce pipeline. Faites-en un autre en échangeant les deux SCR.</translation>
</message>
<message><location filename="../algorithms/datums/gridformula_report.py"/>
  <source>Closed (Dufour-Fezzani)</source>
  <translation>Analytique (Dufour-Fezzani)</translation>
</message>
<message><location filename="../algorithms/datums/gridformula_report.py"/>
  <source>Empirical</source>
  <translation>Empirique</translation>
</message>
<message><location filename="../algorithms/datums/gridformula_report.py"/>
  <source>Quasi-translation</source>
  <translation>Quasi-translation</translation>
</message>
<message><location filename="../algorithms/datums/gridformula_report.py"/>
  <source>{value} mm</source>
  <translation>{value} mm</translation>
</message>
<message><location filename="../algorithms/datums/gridformula_report.py"/>
  <source>{value} m</source>
  <translation>{value} m</translation>
</message>
<message><location filename="../algorithms/datums/gridformula_report.py"/>
  <source>There is no formula to print. Only the pipeline leads to the target, which it does exactly.</source>
  <translation>Il n’y a pas de formule à imprimer. Seul le pipeline mène à la cible, et il le fait exactement.</translation>
</message>
<message><location filename="../algorithms/datums/gridformula_report.py"/>
  <source>The change between these two grids has an exact law, so the formula has no error.</source>
  <translation>Le passage entre ces deux projections suit une loi exacte : la formule est sans erreur.</translation>
</message>
<message><location filename="../algorithms/datums/gridformula_report.py"/>
  <source>{name}: over the extent, within {largest} of the rigorous route.</source>
  <translation>{name} : sur l’emprise, à {largest} au plus du calcul rigoureux.</translation>
</message>
<message><location filename="../algorithms/datums/gridformula_report.py"/>
  <source>The error of the translation itself comes on top.</source>
  <translation>L’erreur de la translation elle-même s’y ajoute.</translation>
</message>
<message><location filename="../algorithms/datums/gridformula_report.py"/>
  <source>The formula ends on the twin grid. Only the pipeline goes on to the target.</source>
  <translation>La formule aboutit à la projection jumelle. Seul le pipeline continue jusqu’à la cible.</translation>
</message>
<message><location filename="../algorithms/datums/gridformula_report.py"/>
  <source>Exact law</source>
  <translation>Loi exacte</translation>
</message>
<message><location filename="../algorithms/datums/gridformula_report.py"/>
  <source>Complex polynomial of degree {degree}</source>
  <translation>Polynôme complexe de degré {degree}</translation>
</message>
<message><location filename="../algorithms/datums/gridformula_report.py"/>
  <source>Real polynomial of degree {degree}</source>
  <translation>Polynôme réel de degré {degree}</translation>
</message>
<message><location filename="../algorithms/datums/gridformula_report.py"/>
  <source>Grid formula</source>
  <translation>Formule plane</translation>
</message>
<message><location filename="../algorithms/datums/gridformula_report.py"/>
  <source>The pipeline makes the change of zone exactly, which is within {gap} of the polynomial.</source>
  <translation>Le pipeline fait le changement de zone exactement, soit à {gap} au plus du polynôme.</translation>
</message>
<message><location filename="../algorithms/datums/gridformula_report.py"/>
  <source>The pipeline is this polynomial. It refuses points that lie too far outside the extent.</source>
  <translation>Le pipeline est ce polynôme. Il refuse les points trop éloignés de l’emprise.</translation>
</message>
<message><location filename="../algorithms/datums/gridformula_report.py"/>
  <source>Change of datum</source>
  <translation>Changement de système géodésique</translation>
</message>
<message><location filename="../algorithms/datums/gridformula_report.py"/>
  <source>It leads to the twin grid, which is the source's projection on the target's ellipsoid:</source>
  <translation>Elle mène à la projection jumelle, c’est-à-dire la projection source sur l’ellipsoïde cible :</translation>
</message>
<message><location filename="../algorithms/datums/gridformula_report.py"/>
  <source>It leads straight to the target grid.</source>
  <translation>Elle mène directement à la projection cible.</translation>
</message>
<message><location filename="../algorithms/datums/gridformula_report.py"/>
  <source>Eastings and northings are in metres, whatever the unit of the CRS, with their false origin.</source>
  <translation>Les coordonnées Est et Nord sont en mètres, quelle que soit l’unité du SCR, constantes d’origine comprises.</translation>
</message>
<message><location filename="../algorithms/datums/gridformula_report.py"/>
  <source>First multiply the source's coordinates by {size:.15g}.</source>
  <translation>Multipliez d’abord les coordonnées de la source par {size:.15g}.</translation>
</message>
<message><location filename="../algorithms/datums/gridformula_report.py"/>
  <source>Then divide E′ and N′ by {size:.15g}, for the target's unit.</source>
  <translation>Divisez ensuite E′ et N′ par {size:.15g}, pour obtenir l’unité de la cible.</translation>
</message>
<message><location filename="../algorithms/datums/gridformula_report.py"/>
  <source>X or east</source>
  <translation>X ou est</translation>
</message>
<message><location filename="../algorithms/datums/gridformula_report.py"/>
  <source>Y or north</source>
  <translation>Y ou nord</translation>
</message>
<message><location filename="../algorithms/datums/gridformula_report.py"/>
  <source>Z or up</source>
  <translation>Z ou hauteur</translation>
</message>
<message><location filename="../algorithms/datums/gridformula_report.py"/>
  <source>Geocentric translation (m)</source>
  <translation>Translation géocentrique (m)</translation>
</message>
<message><location filename="../algorithms/datums/gridformula_report.py"/>
  <source>Movement of the formula's origin over the ellipsoid (m)</source>
  <translation>Déplacement de l’origine de la formule sur l’ellipsoïde (m)</translation>
</message>
<message><location filename="../algorithms/datums/gridformula_report.py"/>
  <source>From the twin to the target grid</source>
  <translation>De la projection jumelle à la projection cible</translation>
</message>
<message><location filename="../algorithms/datums/gridformula_report.py"/>
  <source>The formula</source>
  <translation>La formule</translation>
</message>
<message><location filename="../algorithms/datums/gridformula_report.py"/>
  <source>X and Y are E′ and N′ from above, in metres.</source>
  <translation>X et Y sont les E′ et N′ ci-dessus, en mètres.</translation>
</message>
<message><location filename="../algorithms/datums/gridformula_report.py"/>
  <source>X and Y are the source's coordinates: {axes}.</source>
  <translation>X et Y sont les coordonnées de la source : {axes}.</translation>
</message>
<message><location filename="../algorithms/datums/gridformula_report.py"/>
  <source>X′ and Y′ are the target's coordinates: {axes}.</source>
  <translation>X′ et Y′ sont les coordonnées de la cible : {axes}.</translation>
</message>
<message><location filename="../algorithms/datums/gridformula_report.py"/>
  <source>It includes the geocentric translation ({shift}) m.</source>
  <translation>Elle comprend la translation géocentrique ({shift}) m.</translation>
</message>
<message><location filename="../algorithms/datums/gridformula_report.py"/>
  <source>easting</source>
  <translation>Est</translation>
</message>
<message><location filename="../algorithms/datums/gridformula_report.py"/>
  <source>northing</source>
  <translation>Nord</translation>
</message>
<message><location filename="../algorithms/datums/gridformula_report.py"/>
  <source>westing</source>
  <translation>Ouest</translation>
</message>
<message><location filename="../algorithms/datums/gridformula_report.py"/>
  <source>southing</source>
  <translation>Sud</translation>
</message>
<message><location filename="../algorithms/datums/gridformula_report.py"/>
  <source>For a spreadsheet without complex numbers, choose “One polynomial” as the formula.</source>
  <translation>Pour un tableur sans nombres complexes, choisissez « Un seul polynôme » comme formule.</translation>
</message>
<message><location filename="../algorithms/datums/gridformula_report.py"/>
  <source>Without complex numbers: start with p = q = 0, and go through the table from its last row to its first. In each row, the new p is p·x − q·y + a, and the new q is p·y + q·x + b, both from the old p and q. At the end, X′ = p and Y′ = q.</source>
  <translation>Sans nombres complexes : partez de p = q = 0 et parcourez le tableau de la dernière ligne à la première. À chaque ligne, le nouveau p vaut p·x − q·y + a et le nouveau q vaut p·y + q·x + b, tous deux avec les anciens p et q. À la fin, X′ = p et Y′ = q.</translation>
</message>
<message><location filename="../algorithms/datums/gridformula_report.py"/>
  <source>On the twin grid</source>
  <translation>Dans la projection jumelle</translation>
</message>
<message><location filename="../algorithms/datums/gridformula_report.py"/>
  <source>By the formula</source>
  <translation>Par la formule</translation>
</message>
<message><location filename="../algorithms/datums/gridformula_report.py"/>
  <source>By the rigorous route</source>
  <translation>Par le calcul rigoureux</translation>
</message>
<message><location filename="../algorithms/datums/gridformula_report.py"/>
  <source>A point to check by</source>
  <translation>Un point de contrôle</translation>
</message>
<message><location filename="../algorithms/datums/gridformula_report.py"/>
  <source>Error over the extent</source>
  <translation>Erreur sur l’emprise</translation>
</message>
<message><location filename="../algorithms/datums/gridformula_report.py"/>
  <source>Distance from the rigorous route.</source>
  <translation>Écart au calcul rigoureux.</translation>
</message>
<message><location filename="../algorithms/datums/gridformula_report.py"/>
  <source>Distance from the rigorous route for points on the ellipsoid. At 1,000 m of height, add about {height}.</source>
  <translation>Écart au calcul rigoureux pour des points de l’ellipsoïde. À 1 000 m de hauteur, ajoutez environ {height}.</translation>
</message>
<message><location filename="../algorithms/datums/gridformula_report.py"/>
  <source>Error (mm)</source>
  <translation>Erreur (mm)</translation>
</message>
<message><location filename="../algorithms/datums/gridformula_steps.py"/>
  <source>The extent reaches beyond the valid range of {name}. Give a smaller one.</source>
  <translation>L’emprise sort du domaine de validité de {name}. Indiquez-en une plus petite.</translation>
</message>
<message><location filename="../algorithms/datums/helmert_tie.py"/>
  <source>Too few points have a height on both sides, so heights are not used: only positions are fitted.</source>
  <translation>Trop peu de points ont une hauteur des deux côtés : les hauteurs ne sont pas utilisées et seule la planimétrie est ajustée.</translation>
</message>
<message><location filename="../algorithms/datums/helmert_tie.py"/>
  <source>Heights are taken as ellipsoidal. If one side's are above sea level, the fit takes up the geoid as far as it can, and the rest shows in the residuals up.</source>
  <translation>Les hauteurs sont supposées ellipsoïdales. Si ce sont des altitudes d’un côté, l’ajustement absorbe le géoïde autant qu’il le peut, et le reste apparaît dans les résidus verticaux.</translation>
</message>
<message><location filename="../algorithms/datums/helmert_tie.py"/>
  <source>Points that lack a height ({count}) are fitted in position only, with a residual up of 0.</source>
  <translation>Les points sans hauteur ({count}) ne sont ajustés qu’en planimétrie, avec un résidu vertical nul.</translation>
</message>
<message><location filename="../algorithms/datums/network_tie.py"/>
  <source>The table has no datum “{name}”. Choose among: {names}.</source>
  <translation>La table ne contient pas de système « {name} ». Choisissez parmi : {names}.</translation>
</message>
<message><location filename="../algorithms/datums/network_tie.py"/>
  <source>The datums form {count} groups with no point in common: {groups}. Each has its own fixed datum, and shifts of different groups cannot be compared. A point shared between two groups would link them.</source>
  <translation>Les systèmes forment {count} groupes sans point commun : {groups}. Chacun a son propre système fixe, et les translations de groupes différents ne sont pas comparables. Un point commun à deux groupes les relierait.</translation>
</message>
<message><location filename="../algorithms/datums/network_tie.py"/>
  <source>Points given in one datum only ({count}) are shifted, but check nothing.</source>
  <translation>Les points donnés dans un seul système ({count}) sont translatés, mais ne contrôlent rien.</translation>
</message>
<message><location filename="../algorithms/datums/pipeline_ends.py"/>
  <source>Heights in {name}. {doubt}</source>
  <translation>Hauteurs en {name}. {doubt}</translation>
</message>
<message><location filename="../algorithms/datums/pipeline_ends.py"/>
  <source>PROJ cannot compute the projection of {name}. Choose another CRS.</source>
  <translation>PROJ ne sait pas calculer la projection de {name}. Choisissez un autre SCR.</translation>
</message>
<message><location filename="../algorithms/datums/pipeline_section.py"/>
  <source>This PROJ pipeline takes source to target coordinates, easting or longitude first, in each CRS's own unit. QGIS and PROJ's cct take it as it is, and run it in both directions.</source>
  <translation>Ce pipeline PROJ transforme les coordonnées source en coordonnées cible, Est ou longitude en premier, dans l’unité de chaque SCR. QGIS et l’outil cct de PROJ l’acceptent tel quel et l’exécutent dans les deux sens.</translation>
</message>
<message><location filename="../algorithms/datums/pipeline_section.py"/>
  <source>For ogr2ogr or gdalwarp, give it with -ct, and the target CRS with -t_srs.</source>
  <translation>Pour ogr2ogr ou gdalwarp, passez-le avec -ct, et le SCR cible avec -t_srs.</translation>
</message>
<message><location filename="../algorithms/datums/pipeline_section.py"/>
  <source>ogr2ogr and gdalwarp run a pipeline in each CRS's official order, which here has latitude or northing first. Give them this form with -ct, and the two CRSs with -s_srs and -t_srs:</source>
  <translation>ogr2ogr et gdalwarp exécutent un pipeline dans l’ordre officiel des axes de chaque SCR, qui place ici la latitude ou le Nord en premier. Passez-leur cette forme avec -ct, et les deux SCR avec -s_srs et -t_srs :</translation>
</message>
<message><location filename="../algorithms/datums/shift_grid.py"/>
  <source>Make a shift grid from common points</source>
  <translation>Créer une grille de transformation à partir de points communs</translation>
</message>
<message><location filename="../algorithms/datums/shift_grid.py"/>
  <source>An old survey has local errors that no formula follows. This fits a change of datum to the common points, lays a smooth surface through what the fit leaves over, and saves both as one grid that PROJ, GDAL and QGIS apply without this plugin: a GeoTIFF (.tif) or NTv2 (.gsb) file.</source>
  <translation>Un réseau ancien présente des erreurs locales qu’aucune formule ne suit. Cet algorithme ajuste un changement de système géodésique sur les points communs, fait passer une surface lisse par les résidus, et enregistre le tout en une seule grille que PROJ, GDAL et QGIS appliquent sans cette extension : un fichier GeoTIFF (.tif) ou NTv2 (.gsb).</translation>
</message>
<message><location filename="../algorithms/datums/shift_grid.py"/>
  <source>Both sides need a CRS. For a local grid, run “Fit a grid to common points” first and give its CRS as the source CRS: the shift grid then holds what that fit leaves over.</source>
  <translation>Il faut un SCR des deux côtés. Pour un système local, exécutez d’abord « Ajuster un système plan sur des points communs » et donnez son SCR comme SCR source : la grille contient alors les résidus de cet ajustement.</translation>
</message>
<message><location filename="../algorithms/datums/shift_grid.py"/>
  <source>A grid follows its points closely, wrong ones too. So judge it by the RMS at points left out in turn, and check every point that is flagged. Trust it only inside the area that the points surround.</source>
  <translation>Une grille suit ses points de près, même ceux qui sont faux. Jugez-la donc sur l’EMQ en validation croisée, et vérifiez chaque point signalé. Ne vous y fiez qu’à l’intérieur de la zone entourée par les points.</translation>
</message>
<message><location filename="../algorithms/datums/shift_grid.py"/>
  <source>The pipeline names the grid by its full path, so save the grid where it can stay.</source>
  <translation>Le pipeline désigne la grille par son chemin complet : enregistrez-la à un emplacement définitif.</translation>
</message>
<message><location filename="../algorithms/datums/shift_grid.py"/>
  <source>Most software reads latitude and longitude shifts. Only dX, dY, dZ can change heights too.</source>
  <translation>La plupart des logiciels lisent les décalages en latitude et longitude. Seul le modèle dX, dY, dZ peut aussi modifier les hauteurs.</translation>
</message>
<message><location filename="../algorithms/datums/shift_grid.py"/>
  <source>Smooth out the points' own errors</source>
  <translation>Lisser les erreurs propres aux points</translation>
</message>
<message><location filename="../algorithms/datums/shift_grid.py"/>
  <source>Smooths as far as that predicts left-out points better. If off, the surface meets every point.</source>
  <translation>Lisse tant que la prédiction des points écartés s’améliore. Sinon, la surface passe par tous les points.</translation>
</message>
<message><location filename="../algorithms/datums/shift_grid.py"/>
  <source>Cell size (″)</source>
  <translation>Pas de la grille (″)</translation>
</message>
<message><location filename="../algorithms/datums/shift_grid.py"/>
  <source>Arc-seconds between nodes; 1″ of latitude is 31 m. If empty, one that loses next to no accuracy.</source>
  <translation>L’écart entre nœuds en secondes d’arc ; 1″ de latitude vaut 31 m. Par défaut, un pas qui ne fait presque rien perdre en précision.</translation>
</message>
<message><location filename="../algorithms/datums/shift_grid.py"/>
  <source>Margin (m)</source>
  <translation>Marge (m)</translation>
</message>
<message><location filename="../algorithms/datums/shift_grid.py"/>
  <source>How far the grid reaches beyond the points. If empty, a tenth of their extent.</source>
  <translation>Le débord de la grille au-delà des points. Par défaut, le dixième de leur emprise.</translation>
</message>
<message><location filename="../algorithms/datums/shift_grid.py"/>
  <source>GeoTIFF grids (*.tif);;NTv2 grids (*.gsb)</source>
  <translation>Grilles GeoTIFF (*.tif);;Grilles NTv2 (*.gsb)</translation>
</message>
<message><location filename="../algorithms/datums/shift_grid.py"/>
  <source>Shift grid</source>
  <translation>Grille de transformation</translation>
</message>
<message><location filename="../algorithms/datums/shift_grid.py"/>
  <source>A .tif file for PROJ 7 and later, or a .gsb file for any software that reads NTv2.</source>
  <translation>Un fichier .tif pour PROJ 7 et ultérieur, ou un fichier .gsb pour tout logiciel qui lit NTv2.</translation>
</message>
<message><location filename="../algorithms/datums/shift_grid.py"/>
  <source>Cell size used (″)</source>
  <translation>Pas retenu (″)</translation>
</message>
<message><location filename="../algorithms/datums/shift_grid.py"/>
  <source>The grid is a temporary file, so the pipeline works only until QGIS is closed.</source>
  <translation>La grille est un fichier temporaire : le pipeline ne fonctionnera que jusqu’à la fermeture de QGIS.</translation>
</message>
<message><location filename="../algorithms/datums/shift_report.py"/>
  <source>Latitude and longitude shifts</source>
  <translation>Décalages en latitude et longitude</translation>
</message>
<message><location filename="../algorithms/datums/shift_report.py"/>
  <source>Geocentric translations dX, dY, dZ</source>
  <translation>Translations géocentriques dX, dY, dZ</translation>
</message>
<message><location filename="../algorithms/datums/shift_report.py"/>
  <source>Shift grid: {model}</source>
  <translation>Grille de transformation : {model}</translation>
</message>
<message><location filename="../algorithms/datums/shift_report.py"/>
  <source>What the grid adds to a plain fit</source>
  <translation>Ce que la grille ajoute à un ajustement simple</translation>
</message>
<message><location filename="../algorithms/datums/shift_report.py"/>
  <source>The plain fit below leaves {rms} m RMS at the points. The grid holds that fit and this correction.</source>
  <translation>L’ajustement simple ci-dessous laisse une EMQ de {rms} m aux points. La grille contient cet ajustement et cette correction.</translation>
</message>
<message><location filename="../algorithms/datums/shift_report.py"/>
  <source>The correction in metres east and north. Outside the dashed hull of the points it is unchecked.</source>
  <translation>La correction en mètres vers l’est et vers le nord. Hors de l’enveloppe des points, en tirets, elle n’est pas contrôlée.</translation>
</message>
<message><location filename="../algorithms/datums/shift_report.py"/>
  <source>Using the result</source>
  <translation>Utilisation du résultat</translation>
</message>
<message><location filename="../algorithms/datums/shift_report.py"/>
  <source>PROJ was run on the file, both ways, and agrees with the grid to {miss} mm among the points. If the file is moved, correct +grids= in the pipeline.</source>
  <translation>PROJ a appliqué le fichier dans les deux sens, et concorde avec la grille à {miss} mm près entre les points. Si le fichier est déplacé, corrigez +grids= dans le pipeline.</translation>
</message>
<message><location filename="../algorithms/datums/shift_report.py"/>
  <source>Longitude shift, east positive (″)</source>
  <translation>Décalage en longitude, positif vers l’est (″)</translation>
</message>
<message><location filename="../algorithms/datums/shift_report.py"/>
  <source>Latitude shift, north positive (″)</source>
  <translation>Décalage en latitude, positif vers le nord (″)</translation>
</message>
<message><location filename="../algorithms/datums/shift_report.py"/>
  <source>The grid</source>
  <translation>La grille</translation>
</message>
<message><location filename="../algorithms/datums/shift_report.py"/>
  <source>Values are target minus source, at longitudes (from Greenwich) and latitudes of the source.</source>
  <translation>Les valeurs sont la cible moins la source, aux longitudes (depuis Greenwich) et latitudes de la source.</translation>
</message>
<message><location filename="../algorithms/datums/shift_report.py"/>
  <source>File</source>
  <translation>Fichier</translation>
</message>
<message><location filename="../algorithms/datums/shift_report.py"/>
  <source>Columns × rows</source>
  <translation>Colonnes × lignes</translation>
</message>
<message><location filename="../algorithms/datums/shift_report.py"/>
  <source>Longitudes (°)</source>
  <translation>Longitudes (°)</translation>
</message>
<message><location filename="../algorithms/datums/shift_report.py"/>
  <source>Latitudes (°)</source>
  <translation>Latitudes (°)</translation>
</message>
<message><location filename="../algorithms/datums/shift_report.py"/>
  <source>Smoothing length, √λ (m)</source>
  <translation>Longueur de lissage, √λ (m)</translation>
</message>
<message><location filename="../algorithms/datums/shift_report.py"/>
  <source>Mean redundancy number</source>
  <translation>Redondance partielle moyenne</translation>
</message>
<message><location filename="../algorithms/datums/shift_report.py"/>
  <source>RMS lost by interpolating between nodes (m)</source>
  <translation>EMQ due à l’interpolation entre les nœuds (m)</translation>
</message>
<message><location filename="../algorithms/datums/shift_report.py"/>
  <source>The plain fit: {model}</source>
  <translation>L’ajustement simple : {model}</translation>
</message>
<message><location filename="../algorithms/datums/shift_report.py"/>
  <source>It is part of the grid, so do not apply it as well. Rotations follow the position vector.</source>
  <translation>Il fait partie de la grille : ne l’appliquez pas en plus. Les rotations suivent la convention du vecteur position.</translation>
</message>
<message><location filename="../algorithms/datums/shift_tie.py"/>
  <source>{reason} The point in {row} disagrees grossly with the others.</source>
  <translation>{reason} Le point de {row} est en désaccord grossier avec les autres.</translation>
</message>
<message><location filename="../algorithms/datums/shift_tie.py"/>
  <source>The source points in {first} and in {second} are coincident, and a grid has one shift at each place. Leave one of them out.</source>
  <translation>Les points source de {first} et de {second} sont confondus, or une grille n’a qu’un décalage en chaque lieu. Écartez l’un des deux.</translation>
</message>
<message><location filename="../algorithms/datums/shift_tie.py"/>
  <source>Cells of {cell:g}″ are too large to follow the points: they cost {loss} m RMS. Choose smaller ones.</source>
  <translation>Un pas de {cell:g}″ est trop grand pour suivre les points : il coûte {loss} m d’EMQ. Choisissez-en un plus petit.</translation>
</message>
<message><location filename="../algorithms/datums/shift_tie.py"/>
  <source>A geocentric CRS needs the model dX, dY, dZ, and a height or Z on both sides of each point.</source>
  <translation>Un SCR géocentrique nécessite le modèle dX, dY, dZ et, pour chaque point, une hauteur ou un Z des deux côtés.</translation>
</message>
<message><location filename="../algorithms/datums/shift_tie.py"/>
  <source>Heights are taken as ellipsoidal. If one side's are above sea level, the grid takes up the geoid.</source>
  <translation>Les hauteurs sont supposées ellipsoïdales. Si ce sont des altitudes d’un côté, la grille absorbe le géoïde.</translation>
</message>
<message><location filename="../algorithms/datums/shift_tie.py"/>
  <source>Heights are not used: that needs the model dX, dY, dZ, and both heights of every point.</source>
  <translation>Les hauteurs ne sont pas utilisées : il faudrait le modèle dX, dY, dZ et les deux hauteurs de chaque point.</translation>
</message>
<message><location filename="../algorithms/datums/sigmas.py"/>
  <source>Standard deviation east (m)</source>
  <translation>Écart-type est (m)</translation>
</message>
<message><location filename="../algorithms/datums/sigmas.py"/>
  <source>Standard deviation north (m)</source>
  <translation>Écart-type nord (m)</translation>
</message>
<message><location filename="../algorithms/datums/sigmas.py"/>
  <source>Standard deviation up (m)</source>
  <translation>Écart-type vertical (m)</translation>
</message>
<message><location filename="../algorithms/datums/sigmas.py"/>
  <source>How well coordinates are known in this direction. Only the ratios of the three change the result. A column of standard deviations multiplies all three.</source>
  <translation>La précision des coordonnées dans cette direction. Seuls les rapports entre les trois valeurs influent sur le résultat. Une colonne d’écarts-types les multiplie toutes les trois.</translation>
</message>
<message><location filename="../algorithms/datums/sigmas.py"/>
  <source>Heights on an old datum are usually above sea level, and so metres off its ellipsoid: the default lets them count little. Make it equal to the other two for true ellipsoidal heights or geocentric coordinates.</source>
  <translation>Dans un système ancien, les hauteurs sont en général des altitudes, qui s’écartent de plusieurs mètres des hauteurs ellipsoïdales : la valeur par défaut leur donne peu de poids. Prenez la même valeur que pour les deux autres avec de vraies hauteurs ellipsoïdales ou des coordonnées géocentriques.</translation>
</message>
<message><location filename="../algorithms/datums/sigmas.py"/>
  <source>“{label}” must be more than zero.</source>
  <translation>Le paramètre « {label} » doit être strictement positif.</translation>
</message>
<message><location filename="../algorithms/datums/weights.py"/>
  <source>{east:g} m east, {north:g} m north, {up:g} m up</source>
  <translation>{east:g} m en est, {north:g} m en nord, {up:g} m en hauteur</translation>
</message>
<message><location filename="../algorithms/datums/weights.py"/>
  <source>{text}, times each row's own</source>
  <translation>{text}, multipliés par celui de chaque ligne</translation>
</message>
<message><location filename="../algorithms/datums/weights.py"/>
  <source>Heights weigh less than positions: the standard deviations are {sigmas}. For true ellipsoidal heights or geocentric coordinates, and to match a textbook's equal weights, make “{label}” like the other two.</source>
  <translation>Les hauteurs pèsent moins que les positions : les écarts-types sont {sigmas}. Pour de vraies hauteurs ellipsoïdales ou des coordonnées géocentriques, et pour retrouver les poids égaux d’un manuel, donnez à « {label} » la valeur des deux autres.</translation>
</message>
<message><location filename="../algorithms/design/design.py"/>
  <source>Design a projection</source>
  <translation>Concevoir une projection</translation>
</message>
<message><location filename="../algorithms/design/design.py"/>
  <source>Every map grid stretches distances. This finds the grid that stretches them least over your area, and gives it as a CRS that QGIS, GDAL and PROJ understand without the plugin.</source>
  <translation>Toute projection altère les distances. Cet algorithme trouve celle qui les altère le moins sur votre zone, et la fournit sous forme d’un SCR que QGIS, GDAL et PROJ comprennent sans l’extension.</translation>
</message>
<message><location filename="../algorithms/design/design.py"/>
  <source>Scale error is given in ppm, which is millimetres per kilometre; it is positive where the grid is too long. The RMS is its typical size. The floor is a maximum that no conformal projection can get under.</source>
  <translation>L’altération linéaire s’exprime en ppm, c’est-à-dire en millimètres par kilomètre ; elle est positive là où la projection allonge les distances. L’EMQ, sa moyenne quadratique, en est la valeur type. Le plancher est la valeur sous laquelle aucune projection conforme ne peut ramener le maximum.</translation>
</message>
<message><location filename="../algorithms/design/design.py"/>
  <source>The defaults suit most areas. For CAD software or a survey controller, choose “Best standard projection”. For the least distortion along a ragged coast or over islands, choose “Free-form”. With a terrain model, the grid matches distances on the ground. The towns, rounding and the origin are among the advanced parameters.</source>
  <translation>Les valeurs par défaut conviennent à la plupart des zones. Pour un logiciel de DAO ou un carnet de terrain, choisissez « Meilleure projection classique ». Pour la moindre déformation le long d’une côte découpée ou sur des îles, choisissez « Forme libre ». Avec un modèle de terrain, la projection respecte les distances au sol. Les localités, l’arrondi et l’origine figurent parmi les paramètres avancés.</translation>
</message>
<message><location filename="../algorithms/design/design.py"/>
  <source>Give the CRS file to “Save as a user CRS”, “Reproject a vector layer” or “Map distortion” to put the grid to use.</source>
  <translation>Pour utiliser la projection, donnez le fichier du SCR à « Enregistrer comme SCR utilisateur », « Reprojeter une couche vecteur » ou « Cartographier les déformations ».</translation>
</message>
<message><location filename="../algorithms/design/design.py"/>
  <source>Datum, from any CRS</source>
  <translation>Système géodésique, d’après un SCR quelconque</translation>
</message>
<message><location filename="../algorithms/design/design.py"/>
  <source>The grid takes this CRS's datum, or else the area's. For survey work, choose the national one.</source>
  <translation>La projection prend le système géodésique de ce SCR, ou à défaut celui de la zone. En topographie, choisissez le système national.</translation>
</message>
<message><location filename="../algorithms/design/design.py"/>
  <source>The CRS as WKT. Keep this file: it is the whole definition of the grid.</source>
  <translation>Le SCR en WKT. Conservez ce fichier : c’est la définition complète de la projection.</translation>
</message>
<message><location filename="../algorithms/design/design.py"/>
  <source>ESRI .prj file (standard families)</source>
  <translation>Fichier .prj ESRI (familles classiques)</translation>
</message>
<message><location filename="../algorithms/design/design.py"/>
  <source>The same CRS in the form that ArcGIS, CAD software and survey controllers read.</source>
  <translation>Le même SCR, sous la forme que lisent ArcGIS, les logiciels de DAO et les carnets de terrain.</translation>
</message>
<message><location filename="../algorithms/design/design.py"/>
  <source>One page with the verdict, the parameters, maps and test points.</source>
  <translation>Une page avec la conclusion, les paramètres, des cartes et des points de contrôle.</translation>
</message>
<message><location filename="../algorithms/design/design.py"/>
  <source>PROJ string (standard families)</source>
  <translation>Chaîne PROJ (familles classiques)</translation>
</message>
<message><location filename="../algorithms/design/design.py"/>
  <source>Grid file (free-form)</source>
  <translation>Fichier de grille (forme libre)</translation>
</message>
<message><location filename="../algorithms/design/design.py"/>
  <source>The grid “{name}” is ready. To work in it, give its CRS file to “Save as a user CRS” or “Reproject a vector layer”; for CAD or a controller, to “Export a CRS for CAD and the field”.</source>
  <translation>La projection « {name} » est prête. Pour y travailler, donnez son fichier de SCR à « Enregistrer comme SCR utilisateur » ou à « Reprojeter une couche vecteur » ; pour la DAO ou un carnet de terrain, à « Exporter un SCR pour la DAO et le terrain ».</translation>
</message>
<message><location filename="../algorithms/design/design.py"/>
  <source>feature {id} near longitude {longitude:.1f}°, latitude {latitude:.1f}°</source>
  <translation>l’entité {id} vers la longitude {longitude:.1f}° et la latitude {latitude:.1f}°</translation>
</message>
<message><location filename="../algorithms/design/design.py"/>
  <source>Parts far from the rest set the maximum: {parts}. Leave them out for a better grid.</source>
  <translation>Des parties éloignées du reste déterminent le maximum : {parts}. Écartez-les pour obtenir une meilleure projection.</translation>
</message>
<message><location filename="../algorithms/design/design.py"/>
  <source>{kind} on {datum}: RMS {rms} ppm, maximum {peak} ppm, {share}% of the area within {tolerance} ppm.</source>
  <translation>{kind}, système {datum} : EMQ de {rms} ppm, maximum de {peak} ppm, {share} % de la zone sous {tolerance} ppm.</translation>
</message>
<message><location filename="../algorithms/design/design.py"/>
  <source>Orders above {order} are left out: here they gain nothing that PROJ can invert.</source>
  <translation>Les ordres supérieurs à {order} sont écartés : ils n’apportent ici aucun gain que PROJ sache inverser.</translation>
</message>
<message><location filename="../algorithms/design/design.py"/>
  <source>No conformal projection can have a maximum under {floor} ppm here.</source>
  <translation>Aucune projection conforme ne peut avoir ici un maximum inférieur à {floor} ppm.</translation>
</message>
<message><location filename="../algorithms/design/report/definition.py"/>
  <source>Definition</source>
  <translation>Définition</translation>
</message>
<message><location filename="../algorithms/design/report/definition.py"/>
  <source>{angle}° at longitude {longitude}°, latitude {latitude}°. Grid bearing = azimuth − convergence, as in PROJ; Australian and New Zealand manuals reverse the sign.</source>
  <translation>{angle}° à la longitude {longitude}° et à la latitude {latitude}°. Gisement = azimut − convergence, comme dans PROJ ; les manuels australiens et néo-zélandais inversent le signe.</translation>
</message>
<message><location filename="../algorithms/design/report/definition.py"/>
  <source>Convergence</source>
  <translation>Convergence</translation>
</message>
<message><location filename="../algorithms/design/report/definition.py"/>
  <source>Conventions</source>
  <translation>Conventions</translation>
</message>
<message><location filename="../algorithms/design/report/definition.py"/>
  <source>Held scale factor</source>
  <translation>Facteur d’échelle fixé</translation>
</message>
<message><location filename="../algorithms/design/report/definition.py"/>
  <source>Held azimuth (°)</source>
  <translation>Azimut fixé (°)</translation>
</message>
<message><location filename="../algorithms/design/report/definition.py"/>
  <source>Bound on the chord correction (″/km)</source>
  <translation>Borne de la réduction à la corde (″/km)</translation>
</message>
<message><location filename="../algorithms/design/report/definition.py"/>
  <source>WKT2, the whole definition:</source>
  <translation>WKT2, la définition complète :</translation>
</message>
<message><location filename="../algorithms/design/report/definition.py"/>
  <source>ESRI WKT, for a .prj file:</source>
  <translation>WKT ESRI, pour un fichier .prj :</translation>
</message>
<message><location filename="../algorithms/design/report/definition.py"/>
  <source>PROJ string, which names the ellipsoid but not the datum:</source>
  <translation>Chaîne PROJ, qui désigne l’ellipsoïde mais pas le système géodésique :</translation>
</message>
<message><location filename="../algorithms/design/report/definition.py"/>
  <source>WKT2, the whole definition, for QGIS and GDAL with PROJ 9.1 or later:</source>
  <translation>WKT2, la définition complète, pour QGIS et GDAL avec PROJ 9.1 ou ultérieur :</translation>
</message>
<message><location filename="../algorithms/design/report/definition.py"/>
  <source>PROJ pipeline, from longitude and latitude in degrees:</source>
  <translation>Pipeline PROJ, à partir de la longitude et de la latitude en degrés :</translation>
</message>
<message><location filename="../algorithms/design/report/free_form.py"/>
  <source>The chord correction, by which a straight line's grid bearing differs from the sighted one, is at most {largest}″ for each kilometre of line. The fit's bound was {bound}″/km.</source>
  <translation>La réduction à la corde, écart entre le gisement d’une droite du plan et celui de la visée, est d’au plus {largest}″ par kilomètre de ligne. La borne de l’ajustement était de {bound}″/km.</translation>
</message>
<message><location filename="../algorithms/design/report/free_form.py"/>
  <source>Through its grid file of {size} MB, which is within {miss} mm of the formula: RMS {rms} ppm, maximum {peak} ppm.</source>
  <translation>Par son fichier de grille de {size} Mo, qui s’écarte de la formule d’au plus {miss} mm : EMQ {rms} ppm, maximum {peak} ppm.</translation>
</message>
<message><location filename="../algorithms/design/report/free_form.py"/>
  <source>Bearings</source>
  <translation>Gisements</translation>
</message>
<message><location filename="../algorithms/design/report/free_form.py"/>
  <source>A UTM zone has 0.85″/km at its edge.</source>
  <translation>Un fuseau UTM atteint 0.85″/km à son bord.</translation>
</message>
<message><location filename="../algorithms/design/report/free_form.py"/>
  <source>The grid file</source>
  <translation>Le fichier de grille</translation>
</message>
<message><location filename="../algorithms/design/report/free_form.py"/>
  <source>QGIS, GDAL and PROJ get this grid from the file {name}, of {size} MB. It must travel with the data, and lie in the folder “proj” of the QGIS profile. Without it they give no coordinates. Isoscale makes it again from the CRS when it is missing.</source>
  <translation>QGIS, GDAL et PROJ tirent cette projection du fichier {name}, de {size} Mo. Il doit accompagner les données et se trouver dans le dossier « proj » du profil QGIS. Sans lui, ils ne donnent aucune coordonnée. S’il manque, Isoscale le reconstitue à partir du SCR.</translation>
</message>
<message><location filename="../algorithms/design/report/free_form.py"/>
  <source>On the area the file is within {miss} mm of the formula. That shows only in the scale of short lines, as below. All other figures here, and Isoscale's factors, are the formula's.</source>
  <translation>Sur la zone, le fichier s’écarte de la formule d’au plus {miss} mm. Cela ne se voit que sur l’échelle des lignes courtes, comme ci-dessous. Tous les autres chiffres de ce rapport, et les facteurs d’Isoscale, sont ceux de la formule.</translation>
</message>
<message><location filename="../algorithms/design/report/free_form.py"/>
  <source>Through the file</source>
  <translation>Par le fichier</translation>
</message>
<message><location filename="../algorithms/design/report/free_form.py"/>
  <source>Poles</source>
  <translation>Pôles</translation>
</message>
<message><location filename="../algorithms/design/report/free_form.py"/>
  <source>These are the P[j] and C[j] of the formulas, which hold on the area and for about {near} km beyond it.</source>
  <translation>Ce sont les P[j] et C[j] des formules, qui valent sur la zone et jusqu’à environ {near} km au-delà.</translation>
</message>
<message><location filename="../algorithms/design/report/free_form.py"/>
  <source>A free-form grid is made for its area alone: the error grows fast beyond it, and from about {near} km out angles are distorted too. The CRS gives coordinates only between two meridians and two parallels, the nearest about {distance} km from the area.</source>
  <translation>Une projection de forme libre est faite pour sa seule zone : l’altération croît vite au-delà, et à partir d’environ {near} km les angles sont eux aussi déformés. Le SCR ne donne de coordonnées qu’entre deux méridiens et deux parallèles, dont le plus proche est à environ {distance} km de la zone.</translation>
</message>
<message><location filename="../algorithms/design/report/orders.py"/>
  <source>How far from the best possible</source>
  <translation>Écart à l’optimum théorique</translation>
</message>
<message><location filename="../algorithms/design/report/orders.py"/>
  <source>Chebyshev's floor is not given: it holds for areas on the ellipsoid only.</source>
  <translation>Le plancher de Tchebychev n’est pas donné : il ne vaut que pour des surfaces prises sur l’ellipsoïde.</translation>
</message>
<message><location filename="../algorithms/design/report/orders.py"/>
  <source>No conformal projection can keep the largest error over this area under {floor} ppm. This design's is {peak} ppm.</source>
  <translation>Aucune projection conforme ne peut maintenir l’altération maximale sous {floor} ppm sur cette zone. Celle de cette projection est de {peak} ppm.</translation>
</message>
<message><location filename="../algorithms/design/report/orders.py"/>
  <source>Polynomial grids for the same area and criterion. A higher order serves less far beyond the area.</source>
  <translation>Projections polynomiales pour la même zone et le même critère. Un ordre plus élevé reste utilisable moins loin hors de la zone.</translation>
</message>
<message><location filename="../algorithms/design/report/orders.py"/>
  <source>The RMS can rise where the largest error is pressed down.</source>
  <translation>L’EMQ peut augmenter lorsque l’on abaisse le maximum.</translation>
</message>
<message><location filename="../algorithms/design/report/orders.py"/>
  <source>Order</source>
  <translation>Ordre</translation>
</message>
<message><location filename="../algorithms/design/report/orders.py"/>
  <source>Polynomials</source>
  <translation>Polynômes</translation>
</message>
<message><location filename="../algorithms/design/report/orders.py"/>
  <source>This design</source>
  <translation>Cette projection</translation>
</message>
<message><location filename="../algorithms/design/report/page.py"/>
  <source>{kind} on {datum}</source>
  <translation>{kind}, système {datum}</translation>
</message>
<message><location filename="../algorithms/design/report/page.py"/>
  <source>Rounding</source>
  <translation>Arrondi</translation>
</message>
<message><location filename="../algorithms/design/report/page.py"/>
  <source>The parameters are exact as printed, and all figures are for those.</source>
  <translation>Les paramètres sont exacts tels qu’imprimés, et toutes les valeurs s’y rapportent.</translation>
</message>
<message><location filename="../algorithms/design/report/page.py"/>
  <source>Of the current EPSG CRSs, on any datum, whose area of use covers half of the area, the one with the least {figure}. It covers {share}%: {area}</source>
  <translation>Parmi les SCR de l’EPSG en vigueur, tous systèmes confondus, dont le domaine d’utilisation couvre la moitié de la zone, celui qui a la plus faible {figure}. Il en couvre {share} % : {area}</translation>
</message>
<message><location filename="../algorithms/design/report/page.py"/>
  <source>Best existing CRS</source>
  <translation>Meilleur SCR existant</translation>
</message>
<message><location filename="../algorithms/design/report/page.py"/>
  <source>On this grid a kilometre {surface} is typically {rms} mm out, and at worst {peak} mm.</source>
  <translation>Dans cette projection, un kilomètre {surface} est altéré typiquement de {rms} mm, et au pire de {peak} mm.</translation>
</message>
<message><location filename="../algorithms/design/report/page.py"/>
  <source>On this grid a kilometre {surface} is typically {rms} mm out, and at worst {peak} mm, against {rival_rms} and {rival_peak} mm on the best existing CRS, {rival}.</source>
  <translation>Dans cette projection, un kilomètre {surface} est altéré typiquement de {rms} mm, et au pire de {peak} mm, contre {rival_rms} et {rival_peak} mm dans le meilleur SCR existant, {rival}.</translation>
</message>
<message><location filename="../algorithms/design/report/validity.py"/>
  <source>Where the grid is valid</source>
  <translation>Domaine de validité de la projection</translation>
</message>
<message><location filename="../algorithms/design/report/validity.py"/>
  <source>The area of use runs from longitude {west}° eastwards to {east}°, and from latitude {south}° to {north}°. The figures above hold on the area itself; the table shows the error beyond it.</source>
  <translation>Le domaine d’utilisation s’étend de la longitude {west}° à {east}°, vers l’est, et de la latitude {south}° à {north}°. Les valeurs ci-dessus portent sur la zone elle-même ; le tableau donne l’altération au-delà.</translation>
</message>
<message><location filename="../algorithms/design/report/validity.py"/>
  <source>The table and its map are for level ground at the area's mean height, {height} m: every 100 m higher takes off {ppm} ppm.</source>
  <translation>Le tableau et sa carte supposent un terrain horizontal à la hauteur moyenne de la zone, {height} m : chaque élévation de 100 m retranche {ppm} ppm.</translation>
</message>
<message><location filename="../algorithms/design/report/validity.py"/>
  <source>Grid file against formula (mm)</source>
  <translation>Écart du fichier à la formule (mm)</translation>
</message>
<message><location filename="../algorithms/design/report/validity.py"/>
  <source>Distance from the area (km)</source>
  <translation>Distance à la zone (km)</translation>
</message>
<message><location filename="../algorithms/design/report/validity.py"/>
  <source>Software gives coordinates far outside the area, without warning of the error there.</source>
  <translation>Les logiciels fournissent des coordonnées loin de la zone, sans avertir de l’altération qui y règne.</translation>
</message>
<message><location filename="../algorithms/design/report/validity.py"/>
  <source>A polynomial folds over itself far from its area, so the CRS gives coordinates only inside a rectangle on its base projection, in which it is proved one-to-one. Do not use the formulas outside it either. Its nearest edge is about {distance} km from the area.</source>
  <translation>Un polynôme se replie sur lui-même loin de sa zone ; le SCR ne fournit donc de coordonnées que dans un rectangle de sa projection de base, où il est démontré bijectif. N’utilisez pas non plus les formules hors de ce rectangle. Son bord le plus proche est à environ {distance} km de la zone.</translation>
</message>
<message><location filename="../algorithms/design/report/validity.py"/>
  <source>Corner of the rectangle</source>
  <translation>Coin du rectangle</translation>
</message>
<message><location filename="../algorithms/design/report/validity.py"/>
  <source>Out of range</source>
  <translation>Hors domaine</translation>
</message>
<message><location filename="../algorithms/design/report/validity.py"/>
  <source>Scale error around the area.</source>
  <translation>Altération linéaire autour de la zone.</translation>
</message>
<message><location filename="../algorithms/design/report/validity.py"/>
  <source>In the grey band the scale depends on the direction. The grey frame is out of range.</source>
  <translation>Dans la bande grise, l’échelle dépend de la direction. Le cadre gris est hors du domaine de validité.</translation>
</message>
<message><location filename="../algorithms/design/report/validity.py"/>
  <source>Where it is grey, the CRS gives no coordinates.</source>
  <translation>Dans les parties grises, le SCR ne fournit pas de coordonnées.</translation>
</message>
<message><location filename="../algorithms/distortion/caption.py"/>
  <source>RMS: {size} ppm</source>
  <translation>EMQ : {size} ppm</translation>
</message>
<message><location filename="../algorithms/distortion/caption.py"/>
  <source>Within ±{tolerance:g} ppm: {share}% of the area</source>
  <translation>À ±{tolerance:g} ppm près : {share} % de la surface</translation>
</message>
<message><location filename="../algorithms/distortion/caption.py"/>
  <source>Lowest: {value}</source>
  <translation>Minimum : {value}</translation>
</message>
<message><location filename="../algorithms/distortion/caption.py"/>
  <source>Highest: {value}</source>
  <translation>Maximum : {value}</translation>
</message>
<message><location filename="../algorithms/distortion/caption.py"/>
  <source>The figures are for the ellipsoid, not for the ground.</source>
  <translation>Les chiffres valent pour l’ellipsoïde, et non pour le terrain.</translation>
</message>
<message><location filename="../algorithms/distortion/caption.py"/>
  <source>The scale depends on direction, and the map shows the worse one.</source>
  <translation>L’échelle dépend de la direction, et la carte montre la plus défavorable.</translation>
</message>
<message><location filename="../algorithms/distortion/caption.py"/>
  <source>The map follows the CRS's axes, so north is not up.</source>
  <translation>La carte suit les axes du SCR : le nord n’est pas en haut.</translation>
</message>
<message><location filename="../algorithms/distortion/caption.py"/>
  <source>Unit of the coordinates: {unit}.</source>
  <translation>Unité des coordonnées : {unit}.</translation>
</message>
<message><location filename="../algorithms/distortion/caption.py"/>
  <source>{title}, over {coverage}</source>
  <translation>{title}, sur {coverage}</translation>
</message>
<message><location filename="../algorithms/distortion/caption.py"/>
  <source>Isoscale lines</source>
  <translation>Isomètres</translation>
</message>
<message><location filename="../algorithms/distortion/caption.py"/>
  <source>Isoscale lines every {interval}, from {lowest} to {highest}</source>
  <translation>Isomètres tous les {interval}, de {lowest} à {highest}</translation>
</message>
<message><location filename="../algorithms/distortion/coverage.py"/>
  <source>A corridor width is given, but no layer of lines.</source>
  <translation>Une largeur de corridor est indiquée, mais aucune couche de lignes.</translation>
</message>
<message><location filename="../algorithms/distortion/coverage.py"/>
  <source>the polygons of “{name}”</source>
  <translation>les polygones de « {name} »</translation>
</message>
<message><location filename="../algorithms/distortion/coverage.py"/>
  <source>a corridor {width:g} m wide along “{name}”</source>
  <translation>un corridor de {width:g} m de large le long de « {name} »</translation>
</message>
<message><location filename="../algorithms/distortion/coverage.py"/>
  <source>the given extent</source>
  <translation>l’emprise indiquée</translation>
</message>
<message><location filename="../algorithms/distortion/coverage.py"/>
  <source>the box of the CRS's area of use, sea included</source>
  <translation>le rectangle du domaine d’utilisation du SCR, mer comprise</translation>
</message>
<message><location filename="../algorithms/distortion/coverage.py"/>
  <source>{crs} states no area of use. Give polygons or an extent.</source>
  <translation>{crs} n’indique pas de domaine d’utilisation. Indiquez des polygones ou une emprise.</translation>
</message>
<message><location filename="../algorithms/distortion/coverage.py"/>
  <source>1,000 km square around the projection's origin, as the CRS states no area of use</source>
  <translation>un carré de 1 000 km de côté autour de l’origine de la projection, le SCR n’indiquant pas de domaine d’utilisation</translation>
</message>
<message><location filename="../algorithms/distortion/coverage.py"/>
  <source>the extent of the terrain model</source>
  <translation>l’emprise du MNT</translation>
</message>
<message><location filename="../algorithms/distortion/coverage.py"/>
  <source>“{name}” holds no polygons. Buffer it first, or use it as the extent.</source>
  <translation>« {name} » ne contient pas de polygones. Appliquez-lui d’abord un tampon, ou utilisez cette couche comme emprise.</translation>
</message>
<message><location filename="../algorithms/distortion/coverage.py"/>
  <source>Features that reach outside the valid range of {crs}: {count} (ids {ids}).</source>
  <translation>Entités sortant du domaine de validité de {crs} : {count} (identifiants {ids}).</translation>
</message>
<message><location filename="../algorithms/distortion/coverage.py"/>
  <source>The scale of {crs} runs away inside the area, as Mercator's does at a pole. The maps and figures stop where it nears {times} times the true size.</source>
  <translation>L’échelle de {crs} diverge dans la zone, comme celle de Mercator au pôle. Les cartes et les statistiques s’arrêtent là où elle approche {times} fois la vraie grandeur.</translation>
</message>
<message><location filename="../algorithms/distortion/distortion.py"/>
  <source>Map distortion</source>
  <translation>Cartographier les déformations</translation>
</message>
<message><location filename="../algorithms/distortion/distortion.py"/>
  <source>Maps what any projected CRS does to distances, directions and areas. A CRS alone is enough. With polygons, the maps are masked to them and the figures are for them.</source>
  <translation>Cartographie l’effet de tout SCR projeté sur les distances, les directions et les surfaces. Un SCR seul suffit. Avec des polygones, les cartes et les statistiques se limitent à ceux-ci.</translation>
</message>
<message><location filename="../algorithms/distortion/distortion.py"/>
  <source>Scale error is how much too long (+) or too short (−) a distance is on the grid, in ppm: millimetres per kilometre. With heights it is measured against the ground, and otherwise against the ellipsoid. Where the scale depends on direction, as on equal-area grids and Web Mercator, it is that of the worse direction.</source>
  <translation>L’altération linéaire est l’allongement (+) ou le raccourcissement (−) d’une distance en projection, en ppm : millimètres par kilomètre. Avec des hauteurs, elle se rapporte au sol, sinon à l’ellipsoïde. Si l’échelle dépend de la direction, comme dans les projections équivalentes et en Web Mercator, c’est celle de la direction la plus défavorable.</translation>
</message>
<message><location filename="../algorithms/distortion/distortion.py"/>
  <source>Convergence is the angle from true north to grid north, clockwise: grid bearing = azimuth − convergence. Australian and New Zealand manuals use the opposite sign.</source>
  <translation>La convergence des méridiens est l’angle du nord géographique au nord du quadrillage, dans le sens horaire : gisement = azimut − convergence. Les manuels australiens et néo-zélandais emploient le signe opposé.</translation>
</message>
<message><location filename="../algorithms/distortion/distortion.py"/>
  <source>A line of sight is slightly curved on the grid. The chord correction t − T turns its bearing into that of the straight line, in arc-seconds for each kilometre of length.</source>
  <translation>Une visée est légèrement courbe en projection. La réduction à la corde t − T fait passer de son gisement à celui de la droite ; elle est donnée en secondes d’arc par kilomètre de longueur.</translation>
</message>
<message><location filename="../algorithms/distortion/distortion.py"/>
  <source>Isoscale lines join places of equal scale error. Isomorphs cross them at right angles: a line of sight along one needs no chord correction. Indicatrices show what becomes of small circles, with the error exaggerated.</source>
  <translation>Les isomètres relient les lieux d’égale altération linéaire. Les isomorphes les coupent à angle droit : une visée qui en suit une ne demande aucune réduction à la corde. Les indicatrices montrent ce que deviennent de petits cercles, en exagérant l’altération.</translation>
</message>
<message><location filename="../algorithms/distortion/distortion.py"/>
  <source>Projected CRS</source>
  <translation>SCR projeté</translation>
</message>
<message><location filename="../algorithms/distortion/distortion.py"/>
  <source>The grid to analyse. If empty, that of the area, or else the project's.</source>
  <translation>La projection à analyser. Si vide, celle de la zone, ou à défaut celle du projet.</translation>
</message>
<message><location filename="../algorithms/distortion/distortion.py"/>
  <source>Polygons, or lines with a corridor width, in any CRS. The maps and the figures keep to them.</source>
  <translation>Des polygones, ou des lignes avec une largeur de corridor, dans un SCR quelconque. Les cartes et les statistiques s’y limitent.</translation>
</message>
<message><location filename="../algorithms/distortion/distortion.py"/>
  <source>The rectangle to map; numbers without a CRS are in the analysed one. If empty: that of the polygons, the terrain model or the CRS's area of use.</source>
  <translation>Le rectangle à cartographier ; des nombres sans SCR sont lus dans le SCR analysé. Par défaut : l’emprise des polygones, du MNT ou du domaine d’utilisation du SCR.</translation>
</message>
<message><location filename="../algorithms/distortion/distortion.py"/>
  <source>Pixel size (in the CRS's unit)</source>
  <translation>Taille du pixel (dans l’unité du SCR)</translation>
</message>
<message><location filename="../algorithms/distortion/distortion.py"/>
  <source>If empty, a round size that gives 1,000 to 2,500 pixels along the longer side; more for a thin area.</source>
  <translation>Par défaut, une valeur ronde donnant 1 000 à 2 500 pixels sur le grand côté ; davantage pour une zone étroite.</translation>
</message>
<message><location filename="../algorithms/distortion/distortion.py"/>
  <source>Grid bearing for the chord correction (°)</source>
  <translation>Gisement pour la réduction à la corde (°)</translation>
</message>
<message><location filename="../algorithms/distortion/distortion.py"/>
  <source>Clockwise from grid north. If empty, the largest correction on any bearing is mapped.</source>
  <translation>Depuis le nord du quadrillage, dans le sens horaire. Par défaut, la carte montre la plus forte réduction, tous gisements confondus.</translation>
</message>
<message><location filename="../algorithms/distortion/distortion.py"/>
  <source>Interval between isoscale lines (ppm)</source>
  <translation>Équidistance des isomètres (ppm)</translation>
</message>
<message><location filename="../algorithms/distortion/distortion.py"/>
  <source>If empty, a round interval that gives about ten lines.</source>
  <translation>Par défaut, une valeur ronde donnant une dizaine de lignes.</translation>
</message>
<message><location filename="../algorithms/distortion/distortion.py"/>
  <source>The share of the area whose scale error is within this is reported.</source>
  <translation>Le rapport donne la part de la zone où l’altération linéaire ne dépasse pas cette valeur.</translation>
</message>
<message><location filename="../algorithms/distortion/distortion.py"/>
  <source>Compress the rasters</source>
  <translation>Compresser les rasters</translation>
</message>
<message><location filename="../algorithms/distortion/distortion.py"/>
  <source>Makes the files several times smaller, without loss, and several times slower to write.</source>
  <translation>Rend les fichiers plusieurs fois plus petits, sans perte, et plusieurs fois plus lents à écrire.</translation>
</message>
<message><location filename="../algorithms/distortion/distortion.py"/>
  <source>Chord correction (″/km)</source>
  <translation>Réduction à la corde (″/km)</translation>
</message>
<message><location filename="../algorithms/distortion/distortion.py"/>
  <source>Angular distortion (°)</source>
  <translation>Altération angulaire (°)</translation>
</message>
<message><location filename="../algorithms/distortion/distortion.py"/>
  <source>Area error (ppm)</source>
  <translation>Altération des surfaces (ppm)</translation>
</message>
<message><location filename="../algorithms/distortion/distortion.py"/>
  <source>Labelled lines of equal scale error, at round values.</source>
  <translation>Lignes cotées d’égale altération linéaire, à des valeurs rondes.</translation>
</message>
<message><location filename="../algorithms/distortion/distortion.py"/>
  <source>Isomorphs</source>
  <translation>Isomorphes</translation>
</message>
<message><location filename="../algorithms/distortion/distortion.py"/>
  <source>Lines along which a sight needs no chord correction. Only a conformal grid has them.</source>
  <translation>Lignes le long desquelles une visée ne demande aucune réduction à la corde. Seule une projection conforme en possède.</translation>
</message>
<message><location filename="../algorithms/distortion/distortion.py"/>
  <source>Tissot indicatrices</source>
  <translation>Indicatrices de Tissot</translation>
</message>
<message><location filename="../algorithms/distortion/distortion.py"/>
  <source>What small circles become on the grid, with the error exaggerated.</source>
  <translation>Ce que deviennent de petits cercles en projection, l’altération étant exagérée.</translation>
</message>
<message><location filename="../algorithms/distortion/distortion.py"/>
  <source>One HTML file with the statistics, the maps and a surface view.</source>
  <translation>Un fichier HTML avec les statistiques, les cartes et une vue en relief.</translation>
</message>
<message><location filename="../algorithms/distortion/distortion.py"/>
  <source>{crs}, over {coverage}: RMS scale error {rms} ppm, largest {largest} ppm.</source>
  <translation>{crs}, sur {coverage} : altération linéaire de {rms} ppm en moyenne quadratique, {largest} ppm au maximum.</translation>
</message>
<message><location filename="../algorithms/distortion/distortion.py"/>
  <source>Isomorphs: no chord correction along them</source>
  <translation>Isomorphes : lignes sans réduction à la corde</translation>
</message>
<message><location filename="../algorithms/distortion/distortion.py"/>
  <source>{crs} is not conformal, so it has no isomorphs. Their layer is empty.</source>
  <translation>{crs} n’est pas conforme et n’a donc pas d’isomorphes. Leur couche est vide.</translation>
</message>
<message><location filename="../algorithms/distortion/distortion.py"/>
  <source>Exaggeration of the error in the indicatrices: {times:,.0f} ×.</source>
  <translation>Exagération de l’altération dans les indicatrices : {times:,.0f} ×.</translation>
</message>
<message><location filename="../algorithms/distortion/distortion.py"/>
  <source>Tissot indicatrices, error {times}</source>
  <translation>Indicatrices de Tissot, altération {times}</translation>
</message>
<message><location filename="../algorithms/distortion/figures.py"/>
  <source>{share}% of the area lies outside the CRS's valid range. It is left out of the maps and figures.</source>
  <translation>{share} % de la zone est hors du domaine de validité du SCR. Cette partie est exclue des cartes et des statistiques.</translation>
</message>
<message><location filename="../algorithms/distortion/figures.py"/>
  <source>{share}% of the area has no height. It is left out of the figures and the maps at ground level.</source>
  <translation>{share} % de la zone n’a pas de hauteur. Cette partie est exclue des statistiques et des cartes au niveau du sol.</translation>
</message>
<message><location filename="../algorithms/distortion/figures.py"/>
  <source>{share:.0f}% of the area lies outside the CRS's area of use.</source>
  <translation>{share:.0f} % de la zone est hors du domaine d’utilisation du SCR.</translation>
</message>
<message><location filename="../algorithms/distortion/layers.py"/>
  <source>Scale error at ground level (ppm, + grid too long)</source>
  <translation>Altération linéaire au sol (ppm, + si allongement)</translation>
</message>
<message><location filename="../algorithms/distortion/layers.py"/>
  <source>Scale error (ppm, + grid too long)</source>
  <translation>Altération linéaire (ppm, + si allongement)</translation>
</message>
<message><location filename="../algorithms/distortion/layers.py"/>
  <source>Scale error on the ellipsoid at the start (ppm, + grid too long)</source>
  <translation>Altération linéaire sur l’ellipsoïde au départ (ppm, + si allongement)</translation>
</message>
<message><location filename="../algorithms/distortion/layers.py"/>
  <source>Scale error on the ellipsoid at the end (ppm, + grid too long)</source>
  <translation>Altération linéaire sur l’ellipsoïde à l’arrivée (ppm, + si allongement)</translation>
</message>
<message><location filename="../algorithms/distortion/layers.py"/>
  <source>ground</source>
  <translation>sol</translation>
</message>
<message><location filename="../algorithms/distortion/layers.py"/>
  <source>ellipsoid</source>
  <translation>ellipsoïde</translation>
</message>
<message><location filename="../algorithms/distortion/layers.py"/>
  <source>Scale error in the worse direction (ppm, + grid too long)</source>
  <translation>Altération linéaire dans la direction la plus défavorable (ppm, + si allongement)</translation>
</message>
<message><location filename="../algorithms/distortion/layers.py"/>
  <source>Largest scale factor (grid / {surface})</source>
  <translation>Module linéaire maximal (projection / {surface})</translation>
</message>
<message><location filename="../algorithms/distortion/layers.py"/>
  <source>Smallest scale factor (grid / {surface})</source>
  <translation>Module linéaire minimal (projection / {surface})</translation>
</message>
<message><location filename="../algorithms/distortion/layers.py"/>
  <source>Grid bearing of the largest scale (°)</source>
  <translation>Gisement du module maximal (°)</translation>
</message>
<message><location filename="../algorithms/distortion/layers.py"/>
  <source>Area error (ppm, + grid too large)</source>
  <translation>Altération des surfaces (ppm, + si agrandissement)</translation>
</message>
<message><location filename="../algorithms/distortion/layers.py"/>
  <source>Convergence (°; grid bearing = azimuth − convergence)</source>
  <translation>Convergence des méridiens (° ; gisement = azimut − convergence)</translation>
</message>
<message><location filename="../algorithms/distortion/layers.py"/>
  <source>Radius when true to scale (m)</source>
  <translation>Rayon sans altération (m)</translation>
</message>
<message><location filename="../algorithms/distortion/layers.py"/>
  <source>Exaggeration of the scale error (times)</source>
  <translation>Exagération de l’altération linéaire (facteur)</translation>
</message>
<message><location filename="../algorithms/distortion/rasters.py"/>
  <source>A raster could not be written: {reason}</source>
  <translation>Impossible d’écrire un raster : {reason}</translation>
</message>
<message><location filename="../algorithms/distortion/rasters.py"/>
  <source>No pixel of size {size:g} has its centre in the area. Choose a smaller one.</source>
  <translation>Aucun pixel de taille {size:g} n’a son centre dans la zone. Choisissez une taille plus petite.</translation>
</message>
<message><location filename="../algorithms/distortion/rasters.py"/>
  <source>Rasters: {columns} × {rows} pixels of {size:g} ({unit}).</source>
  <translation>Rasters : {columns} × {rows} pixels de {size:g} ({unit}).</translation>
</message>
<message><location filename="../algorithms/distortion/rasters.py"/>
  <source>{crs} is conformal, so its angular distortion is 0 everywhere.</source>
  <translation>{crs} est conforme : son altération angulaire est partout nulle.</translation>
</message>
<message><location filename="../algorithms/distortion/report.py"/>
  <source>Distortion of {crs}</source>
  <translation>Déformations de {crs}</translation>
</message>
<message><location filename="../algorithms/distortion/report.py"/>
  <source>Over {coverage}</source>
  <translation>Sur {coverage}</translation>
</message>
<message><location filename="../algorithms/distortion/report.py"/>
  <source>A kilometre {surface} is typically {rms} mm out on this grid, and at worst {worst} mm, near longitude {longitude}°, latitude {latitude}°.</source>
  <translation>Dans cette projection, un kilomètre {surface} est altéré typiquement de {rms} mm, et au pire de {worst} mm, vers la longitude {longitude}° et la latitude {latitude}°.</translation>
</message>
<message><location filename="../algorithms/distortion/report.py"/>
  <source>From lowest to highest</source>
  <translation>Du minimum au maximum</translation>
</message>
<message><location filename="../algorithms/distortion/report.py"/>
  <source>Of the area within {tolerance:g} ppm</source>
  <translation>De la zone sous {tolerance:g} ppm</translation>
</message>
<message><location filename="../algorithms/distortion/report.py"/>
  <source>Isoscale lines join places of equal scale error. Red: the grid is too long. Blue: it is too short.</source>
  <translation>Les isomètres relient les lieux d’égale altération linéaire. En rouge, la projection allonge les distances ; en bleu, elle les raccourcit.</translation>
</message>
<message><location filename="../algorithms/distortion/report.py"/>
  <source>The same error as a surface, Laborde's indicatrix surface.</source>
  <translation>La même altération en relief : la surface indicatrice de Laborde.</translation>
</message>
<message><location filename="../algorithms/distortion/report.py"/>
  <source>Where it is steep, lines of sight bend.</source>
  <translation>Là où sa pente est forte, les visées se courbent.</translation>
</message>
<message><location filename="../algorithms/distortion/report.py"/>
  <source>Statistics</source>
  <translation>Statistiques</translation>
</message>
<message><location filename="../algorithms/distortion/report.py"/>
  <source>Lowest</source>
  <translation>Minimum</translation>
</message>
<message><location filename="../algorithms/distortion/report.py"/>
  <source>Highest</source>
  <translation>Maximum</translation>
</message>
<message><location filename="../algorithms/distortion/report.py"/>
  <source>Half the area within ±</source>
  <translation>Moitié de la zone à ±</translation>
</message>
<message><location filename="../algorithms/distortion/report.py"/>
  <source>99% of the area within ±</source>
  <translation>99 % de la zone à ±</translation>
</message>
<message><location filename="../algorithms/distortion/report.py"/>
  <source>Yes: the scale is the same in every direction.</source>
  <translation>Oui : l’échelle est la même dans toutes les directions.</translation>
</message>
<message><location filename="../algorithms/distortion/report.py"/>
  <source>No: the scale depends on direction. The scale error is that of the worse direction.</source>
  <translation>Non : l’échelle dépend de la direction. L’altération linéaire est celle de la direction la plus défavorable.</translation>
</message>
<message><location filename="../algorithms/distortion/report.py"/>
  <source>The grid and the sample</source>
  <translation>La projection et l’échantillon</translation>
</message>
<message><location filename="../algorithms/distortion/report.py"/>
  <source>None: figures are for the ellipsoid.</source>
  <translation>Aucune : les valeurs se rapportent à l’ellipsoïde.</translation>
</message>
<message><location filename="../algorithms/distortion/report.py"/>
  <source>Size of the area</source>
  <translation>Superficie</translation>
</message>
<message><location filename="../algorithms/distortion/report.py"/>
  <source>Sample</source>
  <translation>Échantillon</translation>
</message>
<message><location filename="../algorithms/distortion/report.py"/>
  <source>{count} points, weighted by area, and the outline.</source>
  <translation>{count} points, pondérés par la superficie, et le contour.</translation>
</message>
<message><location filename="../algorithms/distortion/report.py"/>
  <source>Free-form, on the base {base}</source>
  <translation>Forme libre, sur la base {base}</translation>
</message>
<message><location filename="../algorithms/distortion/report.py"/>
  <source>{base}, followed by a complex polynomial</source>
  <translation>{base}, puis un polynôme complexe</translation>
</message>
<message><location filename="../algorithms/distortion/wording.py"/>
  <source>Scale error at ground level</source>
  <translation>Altération linéaire au sol</translation>
</message>
<message><location filename="../algorithms/distortion/wording.py"/>
  <source>Positive where a distance on the grid is too long; 1 ppm is 1 mm per km.</source>
  <translation>Positive là où une distance est trop longue en projection ; 1 ppm vaut 1 mm par km.</translation>
</message>
<message><location filename="../algorithms/distortion/wording.py"/>
  <source>Area error at ground level</source>
  <translation>Altération des surfaces au sol</translation>
</message>
<message><location filename="../algorithms/distortion/wording.py"/>
  <source>Area error</source>
  <translation>Altération des surfaces</translation>
</message>
<message><location filename="../algorithms/distortion/wording.py"/>
  <source>Positive where an area on the grid is too large; 1 ppm is 1 m² per km².</source>
  <translation>Positive là où une surface est trop grande en projection ; 1 ppm vaut 1 m² par km².</translation>
</message>
<message><location filename="../algorithms/distortion/wording.py"/>
  <source>Grid bearing = azimuth − convergence, as in PROJ. Australian and New Zealand manuals reverse the sign.</source>
  <translation>Gisement = azimut − convergence, comme dans PROJ. Les manuels australiens et néo-zélandais inversent le signe.</translation>
</message>
<message><location filename="../algorithms/distortion/wording.py"/>
  <source>Angular distortion</source>
  <translation>Altération angulaire</translation>
</message>
<message><location filename="../algorithms/distortion/wording.py"/>
  <source>The most by which the grid changes any angle.</source>
  <translation>La plus forte modification que la projection fait subir à un angle.</translation>
</message>
<message><location filename="../algorithms/distortion/wording.py"/>
  <source>The size of the angle between a line of sight and its straight chord, on the worst bearing.</source>
  <translation>La valeur absolue de l’angle entre une visée et sa corde, pour le gisement le plus défavorable.</translation>
</message>
<message><location filename="../algorithms/distortion/wording.py"/>
  <source>Largest chord correction</source>
  <translation>Réduction à la corde maximale</translation>
</message>
<message><location filename="../algorithms/distortion/wording.py"/>
  <source>t − T: the straight chord's grid bearing minus that of the line of sight, at the start of the line.</source>
  <translation>t − T : le gisement de la corde moins celui de la visée, au départ de la ligne.</translation>
</message>
<message><location filename="../algorithms/distortion/wording.py"/>
  <source>Chord correction on a bearing of {bearing:g}°</source>
  <translation>Réduction à la corde au gisement {bearing:g}°</translation>
</message>
<message><location filename="../algorithms/export/delivery.py"/>
  <source>PROJ reproduces the CRS from an NTv2 file only to {miss:,.2f} mm, so nothing was kept. Ask for a coarser accuracy, or give a smaller area.</source>
  <translation>Avec un fichier NTv2, PROJ ne reproduit le SCR qu’à {miss:,.2f} mm près ; rien n’a donc été conservé. Demandez une précision moindre, ou indiquez une zone plus petite.</translation>
</message>
<message><location filename="../algorithms/export/delivery.py"/>
  <source>The CRS is so far from any standard projection that PROJ cannot use an NTv2 file for it in both directions. Hand over the .wkt file, or the data as a drawing.</source>
  <translation>Le SCR est si éloigné de toute projection classique que PROJ ne peut pas utiliser de fichier NTv2 dans les deux sens. Transmettez le fichier .wkt, ou les données sous forme de dessin.</translation>
</message>
<message><location filename="../algorithms/export/export.py"/>
  <source>Export a CRS for CAD and the field</source>
  <translation>Exporter un SCR pour la DAO et le terrain</translation>
</message>
<message><location filename="../algorithms/export/export.py"/>
  <source>Writes any projected CRS in the simplest form that is true to the accuracy that you ask for: exactly a standard projection, a fitted one, or a standard projection with an NTv2 file. PROJ checks the written files in both directions.</source>
  <translation>Écrit tout SCR projeté sous la forme la plus simple qui respecte la précision demandée : exactement une projection classique, une projection ajustée, ou une projection classique avec un fichier NTv2. PROJ vérifie les fichiers écrits dans les deux sens.</translation>
</message>
<message><location filename="../algorithms/export/export.py"/>
  <source>The folder also gets parameters, test points, pairs for a site calibration, SQL for PostGIS and a page of instructions. Send the whole folder: where there is an NTv2 file, the .prj file is wrong without it.</source>
  <translation>Le dossier reçoit aussi les paramètres, des points de contrôle, des couples pour une calibration de chantier, du SQL pour PostGIS et une page d’instructions. Envoyez tout le dossier : s’il y a un fichier NTv2, le fichier .prj est faux sans lui.</translation>
</message>
<message><location filename="../algorithms/export/export.py"/>
  <source>The designed, defined or fitted grid to hand over. Empty is the project's CRS.</source>
  <translation>La projection conçue, définie ou ajustée à transmettre. Vide : le SCR du projet.</translation>
</message>
<message><location filename="../algorithms/export/export.py"/>
  <source>Where the export must be true: polygons, a route, or points with the box around them. A close fit makes a smaller file. Without an area or an extent, it is the CRS's area of use.</source>
  <translation>Là où l’export doit être exact : des polygones, un tracé, ou des points avec le rectangle qui les entoure. Une zone serrée donne un fichier plus petit. Sans zone ni emprise, c’est le domaine d’utilisation du SCR.</translation>
</message>
<message><location filename="../algorithms/export/export.py"/>
  <source>The full width of the strip along a route. Leave empty for {width:,} m.</source>
  <translation>La largeur totale de la bande le long d’un tracé. Laissez vide pour {width:,} m.</translation>
</message>
<message><location filename="../algorithms/export/export.py"/>
  <source>A box in place of the area. Numbers without a CRS are in the exported CRS.</source>
  <translation>Un rectangle à la place de la zone. Des nombres sans SCR sont dans le SCR exporté.</translation>
</message>
<message><location filename="../algorithms/export/export.py"/>
  <source>Accuracy (mm)</source>
  <translation>Précision (mm)</translation>
</message>
<message><location filename="../algorithms/export/export.py"/>
  <source>The most by which a coordinate may differ from the CRS's own, anywhere in the area.</source>
  <translation>L’écart maximal entre une coordonnée et celle du SCR, en tout point de la zone.</translation>
</message>
<message><location filename="../algorithms/export/export.py"/>
  <source>Folder</source>
  <translation>Dossier</translation>
</message>
<message><location filename="../algorithms/export/export.py"/>
  <source>The files are named after the CRS. Other files in the folder are left alone.</source>
  <translation>Les fichiers portent le nom du SCR. Les autres fichiers du dossier restent intacts.</translation>
</message>
<message><location filename="../algorithms/export/export.py"/>
  <source>ESRI .prj file</source>
  <translation>Fichier .prj ESRI</translation>
</message>
<message><location filename="../algorithms/export/export.py"/>
  <source>NTv2 file</source>
  <translation>Fichier NTv2</translation>
</message>
<message><location filename="../algorithms/export/export.py"/>
  <source>Instructions</source>
  <translation>Mode d’emploi</translation>
</message>
<message><location filename="../algorithms/export/export.py"/>
  <source>Largest miss (mm)</source>
  <translation>Écart maximal (mm)</translation>
</message>
<message><location filename="../algorithms/export/export.py"/>
  <source>{name} is a standard projection with an NTv2 file already. Hand over that file.</source>
  <translation>{name} est déjà une projection classique avec un fichier NTv2. Transmettez ce fichier.</translation>
</message>
<message><location filename="../algorithms/export/export.py"/>
  <source>The NTv2 file may be too large for a controller. For a smaller one, give only the land or the job as the area, or ask for less: at ten times the miss it is a tenth of the size.</source>
  <translation>Le fichier NTv2 est peut-être trop gros pour un carnet de terrain. Pour le réduire, limitez la zone aux terres ou au chantier, ou demandez moins : pour un écart dix fois plus grand, il est dix fois plus petit.</translation>
</message>
<message><location filename="../algorithms/export/export.py"/>
  <source>No file holds the coordinate epoch, {epoch}. Pass it on.</source>
  <translation>Aucun fichier ne contient l’époque des coordonnées, {epoch}. Transmettez-la.</translation>
</message>
<message><location filename="../algorithms/export/export.py"/>
  <source>{name} is left from an earlier export, and does not belong to this one. Do not send it.</source>
  <translation>{name} provient d’un export précédent et ne fait pas partie de celui-ci. Ne l’envoyez pas.</translation>
</message>
<message><location filename="../algorithms/export/instructions.py"/>
  <source>This grid travels as a standard projection and an NTv2 file of {size} MB. Together they give its coordinates to {miss} over {area}.</source>
  <translation>Cette projection se transmet sous la forme d’une projection classique et d’un fichier NTv2 de {size} Mo. Ensemble, ils donnent ses coordonnées à {miss} près sur {area}.</translation>
</message>
<message><location filename="../algorithms/export/instructions.py"/>
  <source>This grid is exactly a standard projection. It needs no NTv2 file.</source>
  <translation>Cette projection est exactement une projection classique. Elle n’a besoin d’aucun fichier NTv2.</translation>
</message>
<message><location filename="../algorithms/export/instructions.py"/>
  <source>A standard projection gives this grid's coordinates to {miss} over {area}, with no NTv2 file. Beyond that area the two drift apart.</source>
  <translation>Une projection classique donne les coordonnées de celle-ci à {miss} près sur {area}, sans fichier NTv2. Hors de cette zone, les deux s’écartent.</translation>
</message>
<message><location filename="../algorithms/export/instructions.py"/>
  <source>Never use {prj} without {grid}. A program that lacks the NTv2 file, or does not apply it, puts points up to {miss} off and may give no warning. Convert the test points before any work.</source>
  <translation>N’utilisez jamais {prj} sans {grid}. Un logiciel qui n’a pas le fichier NTv2, ou ne l’applique pas, décale les points jusqu’à {miss}, parfois sans avertir. Convertissez les points de contrôle avant tout travail.</translation>
</message>
<message><location filename="../algorithms/export/instructions.py"/>
  <source>The NTv2 file runs on past 180°, which not every program follows. Test a point on each side.</source>
  <translation>Le fichier NTv2 se prolonge au-delà de 180°, ce que tous les logiciels ne gèrent pas. Testez un point de chaque côté.</translation>
</message>
<message><location filename="../algorithms/export/instructions.py"/>
  <source>A .prj file cannot hold how the datum “{datum}” is tied to others. Set that tie in each program; the .wkt file has it.</source>
  <translation>Un fichier .prj ne peut pas décrire le lien du système géodésique « {datum} » avec les autres. Définissez ce lien dans chaque logiciel ; le fichier .wkt le contient.</translation>
</message>
<message><location filename="../algorithms/export/instructions.py"/>
  <source>The datum has its own prime meridian. The points, the pipeline and any NTv2 file count longitudes from Greenwich; the projection's parameters count from {meridian:.10g}° east of Greenwich.</source>
  <translation>Le système géodésique a son propre méridien d’origine. Les points, le pipeline et tout fichier NTv2 comptent les longitudes depuis Greenwich ; les paramètres de la projection les comptent depuis {meridian:.10g}° à l’est de Greenwich.</translation>
</message>
<message><location filename="../algorithms/export/instructions.py"/>
  <source>The CRS has a vertical part, which only the .wkt file holds.</source>
  <translation>Le SCR a une partie verticale, que seul le fichier .wkt contient.</translation>
</message>
<message><location filename="../algorithms/export/instructions.py"/>
  <source>How to use this grid in CAD, GIS and survey software</source>
  <translation>Comment utiliser cette projection dans les logiciels de DAO, de SIG et de topographie</translation>
</message>
<message><location filename="../algorithms/export/instructions.py"/>
  <source>The area in which the accuracy holds, with the test points.</source>
  <translation>La zone où la précision est tenue, avec les points de contrôle.</translation>
</message>
<message><location filename="../algorithms/export/instructions.py"/>
  <source>The NTv2 file covers the grey rectangles. Beyond the area its miss grows, and beyond the rectangles a program fails or leaves the file out.</source>
  <translation>Le fichier NTv2 couvre les rectangles gris. Hors de la zone, son écart augmente ; hors des rectangles, un logiciel échoue ou ignore le fichier.</translation>
</message>
<message><location filename="../algorithms/export/instructions.py"/>
  <source>Make a coordinate system on {datum} from {prj}, or type in the parameters below.</source>
  <translation>Créez un système de coordonnées sur {datum} à partir de {prj}, ou saisissez les paramètres ci-dessous.</translation>
</message>
<message><location filename="../algorithms/export/instructions.py"/>
  <source>Copy {grid} to where the program keeps its NTv2 files.</source>
  <translation>Copiez {grid} là où le logiciel range ses fichiers NTv2.</translation>
</message>
<message><location filename="../algorithms/export/instructions.py"/>
  <source>Import {prj}, or type in the parameters below. Its datum is the intermediate frame.</source>
  <translation>Importez {prj}, ou saisissez les paramètres ci-dessous. Son système géodésique est le repère intermédiaire.</translation>
</message>
<message><location filename="../algorithms/export/instructions.py"/>
  <source>Add a datum transformation of the kind NTv2 with that file, from {datum} to the intermediate frame. A program that expects a file to lead towards {datum} must apply it in reverse.</source>
  <translation>Ajoutez une transformation de type NTv2 avec ce fichier, de {datum} vers le repère intermédiaire. Un logiciel qui attend un fichier menant vers {datum} doit l’appliquer en sens inverse.</translation>
</message>
<message><location filename="../algorithms/export/instructions.py"/>
  <source>Convert the test points. If one misses by more than {miss}, stop.</source>
  <translation>Convertissez les points de contrôle. Si l’un d’eux s’écarte de plus de {miss}, arrêtez-vous.</translation>
</message>
<message><location filename="../algorithms/export/instructions.py"/>
  <source>In CAD, ArcGIS or a controller</source>
  <translation>En DAO, dans ArcGIS ou sur un carnet de terrain</translation>
</message>
<message><location filename="../algorithms/export/instructions.py"/>
  <source>Latitudes and longitudes must be on {datum}: bring GNSS positions to that datum first. Heights are not changed.</source>
  <translation>Les latitudes et longitudes doivent être en {datum} : ramenez d’abord les positions GNSS dans ce système géodésique. Les hauteurs ne sont pas modifiées.</translation>
</message>
<message><location filename="../algorithms/export/instructions.py"/>
  <source>Ellipsoid</source>
  <translation>Ellipsoïde</translation>
</message>
<message><location filename="../algorithms/export/instructions.py"/>
  <source>latitude {south:g}° to {north:g}°, longitude {west:g}° to {east:g}°</source>
  <translation>latitude de {south:g}° à {north:g}°, longitude de {west:g}° à {east:g}°</translation>
</message>
<message><location filename="../algorithms/export/instructions.py"/>
  <source>{grid}, from {datum} to the intermediate frame (EPSG method 9615, bilinear). Nodes: {nodes:,}. Sub-grids: {count}.</source>
  <translation>{grid}, de {datum} vers le repère intermédiaire (méthode EPSG 9615, bilinéaire). Nœuds : {nodes:,}. Sous-grilles : {count}.</translation>
</message>
<message><location filename="../algorithms/export/instructions.py"/>
  <source>The first is coarse, and is the parent of the others.</source>
  <translation>La première est à large maille et contient les autres.</translation>
</message>
<message><location filename="../algorithms/export/instructions.py"/>
  <source>They lie side by side.</source>
  <translation>Elles sont côte à côte.</translation>
</message>
<message><location filename="../algorithms/export/instructions.py"/>
  <source>{name}. It is no real datum, and has the same ellipsoid.</source>
  <translation>{name}. Ce n’est pas un vrai système géodésique, et il a le même ellipsoïde.</translation>
</message>
<message><location filename="../algorithms/export/instructions.py"/>
  <source>Intermediate frame</source>
  <translation>Repère intermédiaire</translation>
</message>
<message><location filename="../algorithms/export/instructions.py"/>
  <source>Angles are decimal degrees, positive north and east. Azimuths run clockwise from north.</source>
  <translation>Les angles sont en degrés décimaux, positifs vers le nord et l’est. Les azimuts se comptent depuis le nord, dans le sens horaire.</translation>
</message>
<message><location filename="../algorithms/export/instructions.py"/>
  <source>Westing ({unit})</source>
  <translation>Ouest ({unit})</translation>
</message>
<message><location filename="../algorithms/export/instructions.py"/>
  <source>Southing ({unit})</source>
  <translation>Sud ({unit})</translation>
</message>
<message><location filename="../algorithms/export/instructions.py"/>
  <source>The other files</source>
  <translation>Les autres fichiers</translation>
</message>
<message><location filename="../algorithms/export/instructions.py"/>
  <source>For a controller that takes no definition: pairs for a site calibration. A transverse Mercator at C1 with a shift, a rotation and a scale misses by up to {miss} over the area.</source>
  <translation>Pour un carnet de terrain qui n’accepte aucune définition : des couples pour une calibration de chantier. Une Mercator transverse en C1 avec translation, rotation et échelle s’écarte jusqu’à {miss} sur la zone.</translation>
</message>
<message><location filename="../algorithms/export/instructions.py"/>
  <source>That is more than the accuracy asked for. A smaller area misses by less.</source>
  <translation>C’est plus que la précision demandée. L’écart est moindre sur une zone plus petite.</translation>
</message>
<message><location filename="../algorithms/export/instructions.py"/>
  <source>The CRS itself, for QGIS and GDAL with PROJ 9.1 or later. It needs no other file.</source>
  <translation>Le SCR lui-même, pour QGIS et GDAL avec PROJ 9.1 ou ultérieur. Il n’a besoin d’aucun autre fichier.</translation>
</message>
<message><location filename="../algorithms/export/instructions.py"/>
  <source>The CRS itself, for QGIS and GDAL with PROJ 9.1 or later. They and PostGIS need {name} among PROJ's data files: for QGIS, in the folder “proj” of the profile. Do not give that file to other programs.</source>
  <translation>Le SCR lui-même, pour QGIS et GDAL avec PROJ 9.1 ou ultérieur. Comme PostGIS, ils exigent {name} parmi les fichiers de données de PROJ : pour QGIS, dans le dossier « proj » du profil. Ne donnez pas ce fichier à d’autres logiciels.</translation>
</message>
<message><location filename="../algorithms/export/instructions.py"/>
  <source>Adds the CRS to PostGIS as SRID {srid}, and tests it.</source>
  <translation>Ajoute le SCR à PostGIS sous le SRID {srid}, et le teste.</translation>
</message>
<message><location filename="../algorithms/export/instructions.py"/>
  <source>The definition above.</source>
  <translation>La définition ci-dessus.</translation>
</message>
<message><location filename="../algorithms/export/instructions.py"/>
  <source>The test points above.</source>
  <translation>Les points de contrôle ci-dessus.</translation>
</message>
<message><location filename="../algorithms/export/served_area.py"/>
  <source>the CRS's area of use</source>
  <translation>le domaine d’utilisation du SCR</translation>
</message>
<message><location filename="../algorithms/export/served_area.py"/>
  <source>a box around the points of “{name}”</source>
  <translation>un rectangle autour des points de « {name} »</translation>
</message>
<message><location filename="../algorithms/export/served_area.py"/>
  <source>a corridor {width:,.0f} m wide along “{name}”</source>
  <translation>un corridor de {width:,.0f} m de large le long de « {name} »</translation>
</message>
<message><location filename="../algorithms/export/served_area.py"/>
  <source>The extent leaves the range of its CRS. Check its numbers, or give a smaller one.</source>
  <translation>L’emprise sort du domaine de validité de son SCR. Vérifiez ses nombres, ou indiquez-en une plus petite.</translation>
</message>
<message><location filename="../algorithms/local/definition.py"/>
  <source>A length on this grid is {factor:.7g} times that on its base, which no height explains. Check the numbers, and that the grid is in {unit}.</source>
  <translation>Une longueur dans ce système vaut {factor:.7g} fois celle de sa base, ce qu’aucune hauteur n’explique. Vérifiez les valeurs, et que le système est bien en {unit}.</translation>
</message>
<message><location filename="../algorithms/local/definition.py"/>
  <source>This grid is true to scale only far below sea level. If the plan gives a combined factor, from ground to grid, the ground factor is its reciprocal, {reciprocal:.9f}.</source>
  <translation>Ce système n’est à l’échelle que loin sous le niveau de la mer. Si le plan donne un facteur combiné, du sol vers la projection, le facteur de mise au sol est son inverse, {reciprocal:.9f}.</translation>
</message>
<message><location filename="../algorithms/local/definition.py"/>
  <source>The six numbers mirror the grid. Check that X is the easting on both sides.</source>
  <translation>Les six nombres donnent une image miroir du système. Vérifiez que X est la coordonnée Est des deux côtés.</translation>
</message>
<message><location filename="../algorithms/local/definition.py"/>
  <source>The new CRS is horizontal only: it does not state the heights of its base.</source>
  <translation>Le nouveau SCR est seulement horizontal : il ne reprend pas les hauteurs de sa base.</translation>
</message>
<message><location filename="../algorithms/local/definition.py"/>
  <source>A factor from heights needs a place. Give a point of the site as the origin.</source>
  <translation>Un facteur tiré des hauteurs demande un lieu. Donnez un point du chantier comme origine.</translation>
</message>
<message><location filename="../algorithms/local/definition.py"/>
  <source>The terrain model or the geoid has no value at the origin. Give a constant height.</source>
  <translation>Le modèle de terrain ou le géoïde n’a pas de valeur à l’origine. Donnez une hauteur constante.</translation>
</message>
<message><location filename="../algorithms/local/localgrid.py"/>
  <source>Define a ground or site grid</source>
  <translation>Définir un système au sol ou de chantier</translation>
</message>
<message><location filename="../algorithms/local/localgrid.py"/>
  <source>Makes a CRS from the numbers on a plan: a base CRS with a ground factor, offsets and a rotation, or with six affine numbers. Assign it to a drawing, and the drawing falls into place.</source>
  <translation>Crée un SCR à partir des valeurs d’un plan : un SCR de base avec un facteur de mise au sol, des décalages et une rotation, ou avec six nombres affines. Assignez-le à un dessin, et celui-ci se met en place.</translation>
</message>
<message><location filename="../algorithms/local/localgrid.py"/>
  <source>For “state plane times 1.000293, less 2,000,000 east and 1,000,000 north”, give that ground factor, leave the origin at 0, 0, and give −2000000 and −1000000 as its local coordinates.</source>
  <translation>Pour « projection officielle fois 1.000293, moins 2 000 000 en Est et 1 000 000 en Nord », donnez ce facteur de mise au sol, laissez l’origine à 0, 0, et donnez −2000000 et −1000000 comme ses coordonnées locales.</translation>
</message>
<message><location filename="../algorithms/local/localgrid.py"/>
  <source>To bring a grid to the ground at one point, give that point as the origin, with a height or a terrain model in place of the factor. These and the six affine numbers are under the advanced parameters.</source>
  <translation>Pour ramener une projection au terrain en un point, donnez ce point comme origine, avec une hauteur ou un modèle de terrain à la place du facteur. Ceux-ci et les six nombres affines sont dans les paramètres avancés.</translation>
</message>
<message><location filename="../algorithms/local/localgrid.py"/>
  <source>The result is a plain standard CRS wherever that is exact. The report gives the numbers that CAD, GIS and IFC ask for. Always check one point that is known in both grids.</source>
  <translation>Le résultat est un SCR classique chaque fois que cela est exact. Le rapport donne les valeurs que demandent la DAO, les SIG et l’IFC. Vérifiez toujours un point connu dans les deux systèmes.</translation>
</message>
<message><location filename="../algorithms/local/localgrid.py"/>
  <source>Base CRS</source>
  <translation>SCR de base</translation>
</message>
<message><location filename="../algorithms/local/localgrid.py"/>
  <source>The projected CRS to start from. If empty, the project's.</source>
  <translation>Le SCR projeté de départ. Si vide, celui du projet.</translation>
</message>
<message><location filename="../algorithms/local/localgrid.py"/>
  <source>Ground factor (local length per base length)</source>
  <translation>Facteur de mise au sol (longueur locale par longueur de la base)</translation>
</message>
<message><location filename="../algorithms/local/localgrid.py"/>
  <source>Usually a little over 1: the reciprocal of the combined factor. If empty, 1, or from the heights.</source>
  <translation>En général un peu plus de 1 : l’inverse du facteur combiné. Si vide, 1, ou tiré des hauteurs.</translation>
</message>
<message><location filename="../algorithms/local/localgrid.py"/>
  <source>X of the origin (base's unit)</source>
  <translation>X de l’origine (unité de la base)</translation>
</message>
<message><location filename="../algorithms/local/localgrid.py"/>
  <source>Y of the origin (base's unit)</source>
  <translation>Y de l’origine (unité de la base)</translation>
</message>
<message><location filename="../algorithms/local/localgrid.py"/>
  <source>The point about which the grid is scaled and turned, in the base's unit. X is the easting.</source>
  <translation>Le point autour duquel le système est mis à l’échelle et tourné, dans l’unité de la base. X est la coordonnée Est.</translation>
</message>
<message><location filename="../algorithms/local/localgrid.py"/>
  <source>Local X of the origin (local unit)</source>
  <translation>X local de l’origine (unité locale)</translation>
</message>
<message><location filename="../algorithms/local/localgrid.py"/>
  <source>Local Y of the origin (local unit)</source>
  <translation>Y local de l’origine (unité locale)</translation>
</message>
<message><location filename="../algorithms/local/localgrid.py"/>
  <source>If empty, the origin keeps its coordinate, converted to the local unit.</source>
  <translation>Si vide, l’origine garde sa coordonnée, convertie dans l’unité locale.</translation>
</message>
<message><location filename="../algorithms/local/localgrid.py"/>
  <source>Rotation (degrees)</source>
  <translation>Rotation (degrés)</translation>
</message>
<message><location filename="../algorithms/local/localgrid.py"/>
  <source>The bearing of local north on the base, in decimal degrees clockwise from the base's grid north.</source>
  <translation>Le gisement du nord local sur la base, en degrés décimaux, dans le sens horaire depuis le nord du quadrillage de la base.</translation>
</message>
<message><location filename="../algorithms/local/localgrid.py"/>
  <source>Or six affine numbers, from base to local</source>
  <translation>Ou six nombres affines, de la base vers le local</translation>
</message>
<message><location filename="../algorithms/local/localgrid.py"/>
  <source>A0, A1, A2, B0, B1, B2 of EPSG method 9624: local X = A0 + A1·X + A2·Y, local Y = B0 + B1·X + B2·Y.</source>
  <translation>A0, A1, A2, B0, B1, B2 de la méthode EPSG 9624 : X local = A0 + A1·X + A2·Y, Y local = B0 + B1·X + B2·Y.</translation>
</message>
<message><location filename="../algorithms/local/localgrid.py"/>
  <source>That of the base</source>
  <translation>Celle de la base</translation>
</message>
<message><location filename="../algorithms/local/localgrid.py"/>
  <source>Unit of the local grid</source>
  <translation>Unité du système local</translation>
</message>
<message><location filename="../algorithms/local/localgrid.py"/>
  <source>A change of unit is added to the ground factor. Six affine numbers must include it.</source>
  <translation>Un changement d’unité s’ajoute au facteur de mise au sol. Six nombres affines doivent l’inclure.</translation>
</message>
<message><location filename="../algorithms/local/localgrid.py"/>
  <source>Name of the local grid</source>
  <translation>Nom du système local</translation>
</message>
<message><location filename="../algorithms/local/localgrid.py"/>
  <source>The name that QGIS shows for the new CRS. If empty, “Local grid”.</source>
  <translation>Le nom que QGIS affiche pour le nouveau SCR. Si vide, « Système local ».</translation>
</message>
<message><location filename="../algorithms/local/localgrid.py"/>
  <source>Extent of the site</source>
  <translation>Emprise du chantier</translation>
</message>
<message><location filename="../algorithms/local/localgrid.py"/>
  <source>The new CRS's area of use, and where a fitted .prj file must hold. If empty, 4 km round the origin.</source>
  <translation>Le domaine d’utilisation du nouveau SCR, où un fichier .prj ajusté doit tenir. Si vide, 4 km autour de l’origine.</translation>
</message>
<message><location filename="../algorithms/local/localgrid.py"/>
  <source>The CRS of the local grid, as WKT.</source>
  <translation>Le SCR du système local, en WKT.</translation>
</message>
<message><location filename="../algorithms/local/localgrid.py"/>
  <source>The grid in the forms that other software asks for.</source>
  <translation>Le système sous les formes que demandent les autres logiciels.</translation>
</message>
<message><location filename="../algorithms/local/localgrid.py"/>
  <source>Local grid</source>
  <translation>Système local</translation>
</message>
<message><location filename="../algorithms/local/localgrid.py"/>
  <source>The base's scale depends on the direction, so the factor is right only as a mean.</source>
  <translation>L’échelle de la base dépend de la direction : le facteur n’est donc juste qu’en moyenne.</translation>
</message>
<message><location filename="../algorithms/local/localgrid.py"/>
  <source>The origin lies far outside the area of {name}. Check the CRS and the unit, and that X is the easting.</source>
  <translation>L’origine est loin du domaine de {name}. Vérifiez le SCR et l’unité, et que X est la coordonnée Est.</translation>
</message>
<message><location filename="../algorithms/local/localgrid.py"/>
  <source>The extent lies far outside the area of {name}. Give it in that CRS's coordinates, or with its own CRS.</source>
  <translation>L’emprise est loin du domaine de {name}. Donnez-la dans les coordonnées de ce SCR, ou avec son propre SCR.</translation>
</message>
<message><location filename="../algorithms/local/report.py"/>
  <source>Local ({x:.4f}, {y:.4f}), in {unit}, is ({east:.4f}, {north:.4f}) in {base}. A length on the local grid is {factor:.10f} times that on the base.</source>
  <translation>Le point local ({x:.4f}, {y:.4f}), en {unit}, est ({east:.4f}, {north:.4f}) en {base}. Une longueur dans le système local vaut {factor:.10f} fois celle de la base.</translation>
</message>
<message><location filename="../algorithms/local/report.py"/>
  <source>The CRS is derived from its base. Save layers in it as GeoPackage or FlatGeobuf; for a Shapefile, use the .prj file as the CRS.</source>
  <translation>Le SCR est dérivé de sa base. Enregistrez ses couches en GeoPackage ou en FlatGeobuf ; pour un Shapefile, prenez le fichier .prj comme SCR.</translation>
</message>
<message><location filename="../algorithms/local/report.py"/>
  <source>The CRS is a plain standard projection.</source>
  <translation>Le SCR est une simple projection classique.</translation>
</message>
<message><location filename="../algorithms/local/report.py"/>
  <source>A local grid on {base}</source>
  <translation>Un système local sur {base}</translation>
</message>
<message><location filename="../algorithms/local/report.py"/>
  <source>The directions of the local axes on the base. Compare them with the plan's north arrow.</source>
  <translation>Les directions des axes locaux sur la base. Comparez-les à la flèche du nord du plan.</translation>
</message>
<message><location filename="../algorithms/local/report.py"/>
  <source>Assign this CRS to layers on the local grid:</source>
  <translation>Assignez ce SCR aux couches du système local :</translation>
</message>
<message><location filename="../algorithms/local/report.py"/>
  <source>The pipeline takes local X and Y to the base's:</source>
  <translation>Le pipeline transforme les X et Y locaux en ceux de la base :</translation>
</message>
<message><location filename="../algorithms/local/report.py"/>
  <source>Base X</source>
  <translation>X de la base</translation>
</message>
<message><location filename="../algorithms/local/report.py"/>
  <source>Base Y</source>
  <translation>Y de la base</translation>
</message>
<message><location filename="../algorithms/local/report.py"/>
  <source>Local X</source>
  <translation>X local</translation>
</message>
<message><location filename="../algorithms/local/report.py"/>
  <source>Local Y</source>
  <translation>Y local</translation>
</message>
<message><location filename="../algorithms/plane/calibration.py"/>
  <source>The target's heights average {height:.0f} m. Check their column and their unit.</source>
  <translation>Les hauteurs cibles valent en moyenne {height:.0f} m. Vérifiez leur colonne et leur unité.</translation>
</message>
<message><location filename="../algorithms/plane/calibration.py"/>
  <source>Transverse Mercator at the site</source>
  <translation>Mercator transverse du chantier</translation>
</message>
<message><location filename="../algorithms/plane/calibration.py"/>
  <source>Site calibration: the fit is made on a transverse Mercator at longitude {longitude:.6f}° and latitude {latitude:.6f}°, with the scale factor {scale:.9f}, which is true {height:.1f} m above the ellipsoid. The rotation counts from true north there.</source>
  <translation>Calibration de chantier : l’ajustement se fait sur une Mercator transverse à la longitude {longitude:.6f}° et à la latitude {latitude:.6f}°, de facteur d’échelle {scale:.9f}, exact à {height:.1f} m au-dessus de l’ellipsoïde. La rotation se compte depuis le nord géographique en ce lieu.</translation>
</message>
<message><location filename="../algorithms/plane/calibration.py"/>
  <source>The point in {row} lies thousands of kilometres from the others. Check its longitude and latitude.</source>
  <translation>Le point ({row}) est à des milliers de kilomètres des autres. Vérifiez sa longitude et sa latitude.</translation>
</message>
<message><location filename="../algorithms/plane/deformation.py"/>
  <source>Map the deformation of a transformation</source>
  <translation>Cartographier la déformation d’une transformation</translation>
</message>
<message><location filename="../algorithms/plane/deformation.py"/>
  <source>Shows where an old network is stretched, turned or sheared against a new one, from the pipeline that ties them. Four rasters, in the target CRS, give parts per million (mm per km): H is the change of scale, G the clockwise rotation, and P and Q the two shears. A conformal fit has no shear.</source>
  <translation>Montre où un réseau ancien est dilaté, tourné ou cisaillé par rapport à un nouveau, d’après le pipeline qui les relie. Quatre rasters, dans le SCR cible, donnent des parties par million (mm par km) : H est la variation d’échelle, G la rotation dans le sens horaire, P et Q les deux cisaillements. Un ajustement conforme n’a pas de cisaillement.</translation>
</message>
<message><location filename="../algorithms/plane/deformation.py"/>
  <source>Grid coordinates are compared as they stand. If the two grids have different projections, compare on the ellipsoid, so that only the networks' own differences remain. If a local grid is turned or has another unit, take out the mean scale and rotation.</source>
  <translation>Les coordonnées planes sont comparées telles quelles. Si les deux systèmes ont des projections différentes, comparez sur l’ellipsoïde, pour ne garder que les différences propres aux réseaux. Si un système local est désorienté ou a une autre unité, retirez l’échelle et la rotation moyennes.</translation>
</message>
<message><location filename="../algorithms/plane/deformation.py"/>
  <source>Without an extent, the maps cover the hull of the common points, which a fitted pipeline carries.</source>
  <translation>Sans emprise, les cartes couvrent l’enveloppe des points communs, que porte tout pipeline issu d’un ajustement.</translation>
</message>
<message><location filename="../algorithms/plane/deformation.py"/>
  <source>The CRS that the pipeline starts from. If empty, a grid with the target's unit and axes.</source>
  <translation>Le SCR de départ du pipeline. Par défaut, un système plan ayant l’unité et les axes de la cible.</translation>
</message>
<message><location filename="../algorithms/plane/deformation.py"/>
  <source>The CRS that the pipeline leads to, and of the rasters.</source>
  <translation>Le SCR d’arrivée du pipeline, qui est aussi celui des rasters.</translation>
</message>
<message><location filename="../algorithms/plane/deformation.py"/>
  <source>Compare on the ellipsoid</source>
  <translation>Comparer sur l’ellipsoïde</translation>
</message>
<message><location filename="../algorithms/plane/deformation.py"/>
  <source>Takes both projections out. It needs both CRSs, and is always done if one is geographic.</source>
  <translation>Élimine l’effet des deux projections. Il faut les deux SCR ; c’est toujours fait si l’un d’eux est géographique.</translation>
</message>
<message><location filename="../algorithms/plane/deformation.py"/>
  <source>Take out the mean scale and rotation</source>
  <translation>Retirer l’échelle et la rotation moyennes</translation>
</message>
<message><location filename="../algorithms/plane/deformation.py"/>
  <source>Leaves only what varies from place to place, and the shear.</source>
  <translation>Ne laisse que ce qui varie d’un lieu à l’autre, et le cisaillement.</translation>
</message>
<message><location filename="../algorithms/plane/deformation.py"/>
  <source>The rectangle to map. If empty, the hull of the common points.</source>
  <translation>Le rectangle à cartographier. Par défaut, l’enveloppe des points communs.</translation>
</message>
<message><location filename="../algorithms/plane/deformation.py"/>
  <source>Each pixel holds the mean over its area. If empty, 400 to 1,000 pixels along the longer side.</source>
  <translation>Chaque pixel contient la moyenne sur sa surface. Par défaut, 400 à 1 000 pixels sur le grand côté.</translation>
</message>
<message><location filename="../algorithms/plane/deformation.py"/>
  <source>RMS shear, √(P² + Q²) (ppm)</source>
  <translation>Cisaillement moyen quadratique, √(P² + Q²) (ppm)</translation>
</message>
<message><location filename="../algorithms/plane/deformation.py"/>
  <source>This pipeline does not come from a fit to common points. Give the extent to map.</source>
  <translation>Ce pipeline ne provient pas d’un ajustement sur des points communs. Indiquez l’emprise à cartographier.</translation>
</message>
<message><location filename="../algorithms/plane/deformation.py"/>
  <source>The pipeline gives no coordinates at its own common points. Check its text and its grid.</source>
  <translation>Le pipeline ne donne pas de coordonnées en ses propres points communs. Vérifiez son texte et sa grille.</translation>
</message>
<message><location filename="../algorithms/plane/deformation.py"/>
  <source>The extent is empty or cannot be read. Draw it on the map, or take it from a layer.</source>
  <translation>L’emprise est vide ou illisible. Dessinez-la sur la carte, ou prenez celle d’une couche.</translation>
</message>
<message><location filename="../algorithms/plane/deformation.py"/>
  <source>The pipeline gives no coordinates in this extent. Check the extent and the CRSs.</source>
  <translation>Le pipeline ne donne pas de coordonnées dans cette emprise. Vérifiez l’emprise et les SCR.</translation>
</message>
<message><location filename="../algorithms/plane/deformation.py"/>
  <source>The pipeline mirrors the map. Give the source CRS, and check that the pipeline takes and gives easting or longitude first.</source>
  <translation>Le pipeline retourne la carte en miroir. Indiquez le SCR source, et vérifiez que le pipeline prend et rend l’Est ou la longitude en premier.</translation>
</message>
<message><location filename="../algorithms/plane/deformation.py"/>
  <source>The pipeline fails over {share:.2g}% of the extent, which is left empty.</source>
  <translation>Le pipeline échoue sur {share:.2g} % de l’emprise ; cette partie reste vide.</translation>
</message>
<message><location filename="../algorithms/plane/deformation.py"/>
  <source>{share:.0f}% of the map lies outside the hull of the common points, unchecked.</source>
  <translation>{share:.0f} % de la carte est hors de l’enveloppe des points communs, sans contrôle.</translation>
</message>
<message><location filename="../algorithms/plane/deformation.py"/>
  <source>Compared on the ellipsoid.</source>
  <translation>Comparaison sur l’ellipsoïde.</translation>
</message>
<message><location filename="../algorithms/plane/deformation.py"/>
  <source>Compared in grid coordinates.</source>
  <translation>Comparaison en coordonnées planes.</translation>
</message>
<message><location filename="../algorithms/plane/deformation.py"/>
  <source>Mean scale {scale:.9f} ({ppm:+.3f} ppm), mean rotation {turn:.7f}° clockwise.</source>
  <translation>Échelle moyenne de {scale:.9f} ({ppm:+.3f} ppm), rotation moyenne de {turn:.7f}° dans le sens horaire.</translation>
</message>
<message><location filename="../algorithms/plane/deformation.py"/>
  <source>The mean scale or rotation is so large that it swamps the deformation. Check the CRSs, or turn on “{label}”.</source>
  <translation>L’échelle ou la rotation moyenne est si forte qu’elle masque la déformation. Vérifiez les SCR, ou cochez « {label} ».</translation>
</message>
<message><location filename="../algorithms/plane/deformation.py"/>
  <source>Nothing is deformed. If the source CRS was made by the same fit, leave it out.</source>
  <translation>Rien n’est déformé. Si le SCR source provient du même ajustement, omettez-le.</translation>
</message>
<message><location filename="../algorithms/plane/deformation_rasters.py"/>
  <source>H, scale (ppm)</source>
  <translation>H, échelle (ppm)</translation>
</message>
<message><location filename="../algorithms/plane/deformation_rasters.py"/>
  <source>Positive where lengths grow from the source to the target.</source>
  <translation>Positive là où les longueurs augmentent de la source à la cible.</translation>
</message>
<message><location filename="../algorithms/plane/deformation_rasters.py"/>
  <source>G, rotation (ppm)</source>
  <translation>G, rotation (ppm)</translation>
</message>
<message><location filename="../algorithms/plane/deformation_rasters.py"/>
  <source>Positive where directions turn clockwise. 1 ppm is 0.206″.</source>
  <translation>Positive là où les directions tournent dans le sens horaire. 1 ppm vaut 0.206″.</translation>
</message>
<message><location filename="../algorithms/plane/deformation_rasters.py"/>
  <source>P, shear along the axes (ppm)</source>
  <translation>P, cisaillement selon les axes (ppm)</translation>
</message>
<message><location filename="../algorithms/plane/deformation_rasters.py"/>
  <source>Positive where east–west lengths grow more than north–south ones.</source>
  <translation>Positif là où les longueurs est-ouest augmentent plus que les longueurs nord-sud.</translation>
</message>
<message><location filename="../algorithms/plane/deformation_rasters.py"/>
  <source>Q, shear along the diagonals (ppm)</source>
  <translation>Q, cisaillement selon les diagonales (ppm)</translation>
</message>
<message><location filename="../algorithms/plane/deformation_rasters.py"/>
  <source>Positive where north-east lengths grow more than north-west ones.</source>
  <translation>Positif là où les longueurs augmentent plus vers le nord-est que vers le nord-ouest.</translation>
</message>
<message><location filename="../algorithms/plane/fit_grid.py"/>
  <source>Fit a grid to common points</source>
  <translation>Ajuster un système plan sur des points communs</translation>
</message>
<message><location filename="../algorithms/plane/fit_grid.py"/>
  <source>Ties an old or local grid to a known one, from points whose coordinates are known in both. The result is a CRS for the old grid: assign it to an old layer, and the layer falls into place, in any QGIS, with or without this plugin. The same transformation comes as a PROJ pipeline.</source>
  <translation>Rattache un système plan ancien ou local à un système connu, à partir de points dont les coordonnées sont connues dans les deux. Le résultat est un SCR pour l’ancien système : assignez-le à une couche ancienne et elle se met en place, dans n’importe quel QGIS, avec ou sans cette extension. La même transformation est fournie sous forme de pipeline PROJ.</translation>
</message>
<message><location filename="../algorithms/plane/fit_grid.py"/>
  <source>The points may be one table, two layers or files matched by name, lines from old to new positions, the Georeferencer's .points file or Carlson's .loc file. Columns with usual names need not be chosen. With longitudes and latitudes as the target, the fit is a site calibration.</source>
  <translation>Les points peuvent être une table, deux couches ou fichiers appariés par le nom, des lignes des anciennes positions aux nouvelles, le fichier .points du Géoréférenceur ou le fichier .loc de Carlson. Les colonnes aux noms usuels n’ont pas à être choisies. Avec des longitudes et des latitudes pour cible, l’ajustement est une calibration de chantier.</translation>
</message>
<message><location filename="../algorithms/plane/fit_grid.py"/>
  <source>A shift only moves; a rigid fit also turns; Helmert's similarity also scales; an affine fit may also shear, as a scanned map does. Conformal and real polynomials extend the last two to regional distortion. By default their degree is the lowest that predicts left-out points about as well as any.</source>
  <translation>Une translation ne fait que déplacer ; un ajustement rigide fait aussi tourner ; la similitude de Helmert change aussi l’échelle ; un ajustement affine peut aussi cisailler, comme une carte scannée. Les polynômes conformes et réels étendent ces deux derniers aux déformations régionales. Par défaut, leur degré est le plus bas qui prédise les points écartés à peu près aussi bien que tout autre.</translation>
</message>
<message><location filename="../algorithms/plane/fit_grid.py"/>
  <source>Judge the fit by the RMS at points left out in turn. Points that disagree with the rest are flagged but kept: list them under “Points to leave out” and run again. Trust the result only inside the area that the points surround.</source>
  <translation>Jugez l’ajustement sur l’EMQ en validation croisée, où chaque point est écarté à tour de rôle. Les points en désaccord avec les autres sont signalés mais conservés : inscrivez-les dans « Points à écarter » et relancez le calcul. Ne vous fiez au résultat qu’à l’intérieur de la zone entourée par les points.</translation>
</message>
<message><location filename="../algorithms/plane/fit_grid.py"/>
  <source>The advanced parameters take a published polynomial instead: a complex one (EPSG method 9652 or 9653), or a real one (9645 to 9648).</source>
  <translation>Les paramètres avancés acceptent à la place un polynôme publié : complexe (méthode EPSG 9652 ou 9653) ou réel (9645 à 9648).</translation>
</message>
<message><location filename="../algorithms/plane/fit_grid.py"/>
  <source>The CRS of the target coordinates: projected, or geographic for a site calibration. If empty, that of their layer or file. With none, they are taken as metres, and no CRS is made.</source>
  <translation>Le SCR des coordonnées cibles : projeté, ou géographique pour une calibration de chantier. Si vide, celui de leur couche ou de leur fichier. À défaut, elles sont prises en mètres, et aucun SCR n’est créé.</translation>
</message>
<message><location filename="../algorithms/plane/fit_grid.py"/>
  <source>Conformal suits surveyed grids: it is Helmert's similarity unless the points call for more. Rigid keeps lengths. Affine and real polynomials also take up shear, and need more points.</source>
  <translation>Conforme convient aux systèmes levés sur le terrain : c’est la similitude de Helmert, sauf si les points demandent davantage. Rigide conserve les longueurs. L’affine et les polynômes réels absorbent aussi le cisaillement, et demandent plus de points.</translation>
</message>
<message><location filename="../algorithms/plane/fit_grid.py"/>
  <source>Degree (0 to choose by cross-validation)</source>
  <translation>Degré (0 pour un choix par validation croisée)</translation>
</message>
<message><location filename="../algorithms/plane/fit_grid.py"/>
  <source>1 is Helmert's similarity, or the affine transformation. Higher degrees follow regional distortion.</source>
  <translation>1 correspond à la similitude de Helmert ou à la transformation affine. Les degrés supérieurs suivent les déformations régionales.</translation>
</message>
<message><location filename="../algorithms/plane/fit_grid.py"/>
  <source>Hold the scale at (target units per source unit)</source>
  <translation>Fixer l’échelle à (unités cibles par unité source)</translation>
</message>
<message><location filename="../algorithms/plane/fit_grid.py"/>
  <source>For a shift or a similarity: 1 keeps lengths, and 0.3048 keeps them from feet to metres. In a site calibration the target's unit is the metre on the ground.</source>
  <translation>Pour une translation ou une similitude : 1 conserve les longueurs, et 0.3048 les conserve des pieds aux mètres. Dans une calibration de chantier, l’unité cible est le mètre au sol.</translation>
</message>
<message><location filename="../algorithms/plane/fit_grid.py"/>
  <source>Fit of heights</source>
  <translation>Ajustement des hauteurs</translation>
</message>
<message><location filename="../algorithms/plane/fit_grid.py"/>
  <source>An offset needs one point with both heights, and a plane three. The pipeline then moves heights too.</source>
  <translation>Un décalage demande un point ayant les deux hauteurs, et un plan trois. Le pipeline transforme alors aussi les hauteurs.</translation>
</message>
<message><location filename="../algorithms/plane/fit_grid.py"/>
  <source>By default, the unit that the data states, or else that of each side's coordinates.</source>
  <translation>Par défaut, l’unité que les données déclarent, ou sinon celle des coordonnées de chaque côté.</translation>
</message>
<message><location filename="../algorithms/plane/fit_grid.py"/>
  <source>Name of the source grid</source>
  <translation>Nom du système source</translation>
</message>
<message><location filename="../algorithms/plane/fit_grid.py"/>
  <source>The name that QGIS shows for the new CRS. If empty, “Old grid”.</source>
  <translation>Le nom que QGIS affiche pour le nouveau SCR. Par défaut, « Ancien système ».</translation>
</message>
<message><location filename="../algorithms/plane/fit_grid.py"/>
  <source>Told from the fitted scale</source>
  <translation>Déduite de l’échelle ajustée</translation>
</message>
<message><location filename="../algorithms/plane/fit_grid.py"/>
  <source>Unit of the source</source>
  <translation>Unité de la source</translation>
</message>
<message><location filename="../algorithms/plane/fit_grid.py"/>
  <source>The unit of the new CRS. It moves no point, but lengths and scale factors in that CRS depend on it.</source>
  <translation>L’unité du nouveau SCR. Elle ne déplace aucun point, mais les longueurs et les modules linéaires dans ce SCR en dépendent.</translation>
</message>
<message><location filename="../algorithms/plane/fit_grid.py"/>
  <source>The CRS of the source grid, as WKT.</source>
  <translation>Le SCR du système source, en WKT.</translation>
</message>
<message><location filename="../algorithms/plane/fit_grid.py"/>
  <source>Degree used</source>
  <translation>Degré retenu</translation>
</message>
<message><location filename="../algorithms/plane/fit_grid.py"/>
  <source>Scale at the centre (target units per source unit)</source>
  <translation>Échelle au centre (unités cible par unité source)</translation>
</message>
<message><location filename="../algorithms/plane/fit_grid.py"/>
  <source>Rotation at the centre (degrees clockwise)</source>
  <translation>Rotation au centre (degrés, sens horaire)</translation>
</message>
<message><location filename="../algorithms/plane/fit_grid.py"/>
  <source>RMS of the residuals in height (m)</source>
  <translation>EMQ des résidus en hauteur (m)</translation>
</message>
<message><location filename="../algorithms/plane/fit_grid.py"/>
  <source>Give common points, or published coefficients under the advanced parameters.</source>
  <translation>Indiquez des points communs, ou des coefficients publiés dans les paramètres avancés.</translation>
</message>
<message><location filename="../algorithms/plane/fit_grid.py"/>
  <source>A .prj file needs the target's CRS. Give “{label}”.</source>
  <translation>Un fichier .prj demande le SCR de la cible. Indiquez « {label} ».</translation>
</message>
<message><location filename="../algorithms/plane/fit_grid.py"/>
  <source>“{name}” is ready: assign this CRS to the layers that are on the source grid.</source>
  <translation>« {name} » est prêt : attribuez ce SCR aux couches qui sont dans le système source.</translation>
</message>
<message><location filename="../algorithms/plane/fit_grid.py"/>
  <source>A .prj file can hold a standard projection only, which this fit is not. Choose Helmert's similarity; or leave the .prj file out, and give the CRS to “Export a CRS for CAD and the field”.</source>
  <translation>Un fichier .prj ne peut contenir qu’une projection classique, ce que cet ajustement n’est pas. Choisissez la similitude de Helmert ; ou renoncez au fichier .prj, et donnez le SCR à « Exporter un SCR pour la DAO et le terrain ».</translation>
</message>
<message><location filename="../algorithms/plane/fit_grid.py"/>
  <source>Model: {model}.</source>
  <translation>Modèle : {model}.</translation>
</message>
<message><location filename="../algorithms/plane/fit_grid.py"/>
  <source>At the centre, scale {scale:.9f} and rotation {turn:.7f}° clockwise.</source>
  <translation>Au centre, échelle de {scale:.9f} et rotation de {turn:.7f}° dans le sens horaire.</translation>
</message>
<message><location filename="../algorithms/plane/given_pipeline.py"/>
  <source>The pipeline of a fit, from its log or report, or any other that takes easting or longitude first.</source>
  <translation>Le pipeline d’un ajustement, tiré de son journal ou de son rapport, ou tout autre qui prend l’Est ou la longitude en premier.</translation>
</message>
<message><location filename="../algorithms/plane/given_pipeline.py"/>
  <source>“{label}” needs PROJ text that starts like +proj=pipeline. To convert to a CRS, reproject instead.</source>
  <translation>« {label} » attend un texte PROJ commençant par exemple par +proj=pipeline. Pour convertir vers un SCR, utilisez plutôt la reprojection.</translation>
</message>
<message><location filename="../algorithms/plane/given_pipeline.py"/>
  <source>PROJ cannot run this pipeline backwards. Give one whose steps all have an inverse.</source>
  <translation>PROJ ne peut pas exécuter ce pipeline en sens inverse. Indiquez-en un dont toutes les étapes sont inversibles.</translation>
</message>
<message><location filename="../algorithms/plane/given_pipeline.py"/>
  <source>The pipeline changes with time, but the coordinates have no epoch, so its rates are not applied. Set the layer's coordinate epoch, or add +step +proj=set +v_4=YEAR at both ends of the pipeline.</source>
  <translation>Le pipeline varie avec le temps, mais les coordonnées n’ont pas d’époque : ses vitesses ne sont donc pas appliquées. Indiquez l’époque des coordonnées de la couche, ou ajoutez +step +proj=set +v_4=ANNÉE aux deux bouts du pipeline.</translation>
</message>
<message><location filename="../algorithms/plane/given_pipeline.py"/>
  <source>The pipeline is applied at the layer's coordinate epoch, {epoch}.</source>
  <translation>Le pipeline est appliqué à l’époque des coordonnées de la couche, {epoch}.</translation>
</message>
<message><location filename="../algorithms/plane/given_pipeline.py"/>
  <source>The pipeline needs the grid {path}, which is not there. Put it back, or correct +grids=.</source>
  <translation>Le pipeline nécessite la grille {path}, qui est introuvable. Remettez-la en place, ou corrigez +grids=.</translation>
</message>
<message><location filename="../algorithms/plane/grid_report.py"/>
  <source>Real polynomial</source>
  <translation>Polynôme réel</translation>
</message>
<message><location filename="../algorithms/plane/grid_report.py"/>
  <source>Shift only</source>
  <translation>Translation seule</translation>
</message>
<message><location filename="../algorithms/plane/grid_report.py"/>
  <source>Rigid (shift and rotation)</source>
  <translation>Rigide (translation et rotation)</translation>
</message>
<message><location filename="../algorithms/plane/grid_report.py"/>
  <source>Helmert's similarity</source>
  <translation>Similitude de Helmert</translation>
</message>
<message><location filename="../algorithms/plane/grid_report.py"/>
  <source>Affine transformation</source>
  <translation>Transformation affine</translation>
</message>
<message><location filename="../algorithms/plane/grid_report.py"/>
  <source>Offset</source>
  <translation>Décalage</translation>
</message>
<message><location filename="../algorithms/plane/grid_report.py"/>
  <source>Inclined plane</source>
  <translation>Plan incliné</translation>
</message>
<message><location filename="../algorithms/plane/grid_report.py"/>
  <source>Conformal polynomial of degree {degree}</source>
  <translation>Polynôme conforme de degré {degree}</translation>
</message>
<message><location filename="../algorithms/plane/grid_report.py"/>
  <source>The source grid's CRS is in {unit}.</source>
  <translation>Le SCR du système source est en {unit}.</translation>
</message>
<message><location filename="../algorithms/plane/grid_report.py"/>
  <source>Site calibration: {model}</source>
  <translation>Calibration de chantier : {model}</translation>
</message>
<message><location filename="../algorithms/plane/grid_report.py"/>
  <source>{source} to {target}</source>
  <translation>{source} vers {target}</translation>
</message>
<message><location filename="../algorithms/plane/grid_report.py"/>
  <source>{model}, from published coefficients</source>
  <translation>{model}, d’après des coefficients publiés</translation>
</message>
<message><location filename="../algorithms/plane/grid_report.py"/>
  <source>PROJ was run on the text below, both ways, and agrees with the formula to {miss} mm over the area.</source>
  <translation>PROJ a exécuté le texte ci-dessous dans les deux sens, et concorde avec la formule à {miss} mm près sur la zone.</translation>
</message>
<message><location filename="../algorithms/plane/grid_report.py"/>
  <source>The pipeline takes source X and Y to longitude and latitude:</source>
  <translation>Le pipeline transforme X et Y source en longitude et latitude :</translation>
</message>
<message><location filename="../algorithms/plane/grid_report.py"/>
  <source>The pipeline takes source X and Y to target X and Y:</source>
  <translation>Le pipeline transforme les X et Y source en X et Y cible :</translation>
</message>
<message><location filename="../algorithms/plane/grid_report.py"/>
  <source>Assign this CRS to layers on the source grid:</source>
  <translation>Assignez ce SCR aux couches du système source :</translation>
</message>
<message><location filename="../algorithms/plane/grid_report.py"/>
  <source>Heights: {model}</source>
  <translation>Hauteurs : {model}</translation>
</message>
<message><location filename="../algorithms/plane/grid_report.py"/>
  <source>Target less source, at source x = {x}, y = {y} (m)</source>
  <translation>Cible moins source, en x = {x}, y = {y} de la source (m)</translation>
</message>
<message><location filename="../algorithms/plane/grid_report.py"/>
  <source>Rise along the source's {axis} (mm per km)</source>
  <translation>Pente selon l’axe {axis} de la source (mm par km)</translation>
</message>
<message><location filename="../algorithms/plane/grid_report.py"/>
  <source>Choice of the degree</source>
  <translation>Choix du degré</translation>
</message>
<message><location filename="../algorithms/plane/grid_report.py"/>
  <source>A higher degree always fits the points more closely, but past some degree it predicts left-out points no better. The lowest degree that predicts about as well as the best is taken.</source>
  <translation>Un degré plus élevé s’ajuste toujours mieux aux points, mais au-delà d’un certain degré il ne prédit pas mieux les points écartés. Le degré retenu est le plus bas qui prédise à peu près aussi bien que le meilleur.</translation>
</message>
<message><location filename="../algorithms/plane/grid_report.py"/>
  <source>Degree</source>
  <translation>Degré</translation>
</message>
<message><location filename="../algorithms/plane/grid_report.py"/>
  <source>In the figures below, the target or base is that projection, in metres and with no false easting or northing.</source>
  <translation>Dans les valeurs ci-dessous, la cible ou base est cette projection, en mètres et sans constante Est ni Nord.</translation>
</message>
<message><location filename="../algorithms/plane/grid_report.py"/>
  <source>From source x and y, u = (x − {x}) / {radius} and v = {sign}(y − {y}) / {radius}.</source>
  <translation>À partir des x et y source, u = (x − {x}) / {radius} et v = {sign}(y − {y}) / {radius}.</translation>
</message>
<message><location filename="../algorithms/plane/grid_report.py"/>
  <source>With t = u + iv, target X + iY in metres is the sum of each term times its coefficient, (X + iY).</source>
  <translation>Avec t = u + iv, le X + iY cible, en mètres, est la somme des termes multipliés chacun par son coefficient, (X + iY).</translation>
</message>
<message><location filename="../algorithms/plane/grid_report.py"/>
  <source>Target X and Y in metres are each the sum of the terms times their coefficients.</source>
  <translation>Les X et Y cible, en mètres, sont chacun la somme des termes multipliés par leurs coefficients.</translation>
</message>
<message><location filename="../algorithms/plane/grid_report.py"/>
  <source>Term</source>
  <translation>Terme</translation>
</message>
<message><location filename="../algorithms/plane/grid_report.py"/>
  <source>Coefficient, X (m)</source>
  <translation>Coefficient, X (m)</translation>
</message>
<message><location filename="../algorithms/plane/grid_report.py"/>
  <source>Coefficient, Y (m)</source>
  <translation>Coefficient, Y (m)</translation>
</message>
<message><location filename="../algorithms/plane/grid_report.py"/>
  <source>Standard error of each (m)</source>
  <translation>Écart-type de chacun (m)</translation>
</message>
<message><location filename="../algorithms/plane/grid_tie.py"/>
  <source>The source is taken as easting and northing, and so as a mirror image of the target's axes. If its axes are like the target's, exchange its X and Y fields.</source>
  <translation>La source est lue comme Est et Nord, donc en miroir des axes de la cible. Si ses axes sont ceux de la cible, permutez ses champs X et Y.</translation>
</message>
<message><location filename="../algorithms/plane/grid_tie.py"/>
  <source>Old grid</source>
  <translation>Ancien système</translation>
</message>
<message><location filename="../algorithms/plane/grid_tie.py"/>
  <source>The published polynomial folds near its origin. Check the coefficients and the scaling.</source>
  <translation>Le polynôme publié se replie près de son origine. Vérifiez les coefficients et les facteurs d’échelle.</translation>
</message>
<message><location filename="../algorithms/plane/grid_tie.py"/>
  <source>There are no points to fit. Add some, or switch some on.</source>
  <translation>Il n’y a aucun point à ajuster. Ajoutez-en, ou activez-en.</translation>
</message>
<message><location filename="../algorithms/plane/grid_tie.py"/>
  <source>The source points are in degrees, which are no plane grid. Between two geographic CRSs, use “Fit a datum transformation”. For links, choose the projected CRS of the map on which they were drawn as the target. If the source's layer is a drawing, clear its CRS.</source>
  <translation>Les points source sont en degrés, qui ne forment pas un système plan. Entre deux SCR géographiques, utilisez « Ajuster une transformation entre systèmes géodésiques ». Pour des liens, choisissez pour cible le SCR projeté de la carte sur laquelle ils ont été tracés. Si la couche source est un dessin, effacez son SCR.</translation>
</message>
<message><location filename="../algorithms/plane/grid_tie.py"/>
  <source>Without the target's heights, the scale is held on the ellipsoid and not on the ground, which differs by 157 ppm for each 1,000 m. Give the ellipsoidal heights.</source>
  <translation>Sans les hauteurs cibles, l’échelle est fixée sur l’ellipsoïde et non au sol, qui en diffère de 157 ppm par 1 000 m. Donnez les hauteurs ellipsoïdales.</translation>
</message>
<message><location filename="../algorithms/plane/grid_tie.py"/>
  <source>The scale is held at {held:.7g} target units per source unit, but the points show about {free:.4g}. Check it, and the unit of the source.</source>
  <translation>L’échelle est fixée à {held:.7g} unités cibles par unité source, mais les points indiquent environ {free:.4g}. Vérifiez-la, ainsi que l’unité de la source.</translation>
</message>
<message><location filename="../algorithms/plane/grid_tie.py"/>
  <source>Without a target CRS, target coordinates are taken as metres, and no CRS is made.</source>
  <translation>Sans SCR cible, les coordonnées cible sont supposées en mètres et aucun SCR n’est créé.</translation>
</message>
<message><location filename="../algorithms/plane/grid_tie.py"/>
  <source>The CRS is in {unit}, though a unit of the source measures {size:.6g} m. It puts points in the right place, but lengths and scale factors in it are wrong. Check “{label}”.</source>
  <translation>Le SCR est en {unit}, alors qu’une unité de la source mesure {size:.6g} m. Il place bien les points, mais les longueurs et les modules linéaires y sont faux. Vérifiez « {label} ».</translation>
</message>
<message><location filename="../algorithms/plane/grid_tie.py"/>
  <source>The CRS is in international feet. For US survey feet, which are 2 ppm longer, set “{label}”.</source>
  <translation>Le SCR est en pieds internationaux. Pour des pieds US, plus longs de 2 ppm, réglez « {label} ».</translation>
</message>
<message><location filename="../algorithms/plane/height_tie.py"/>
  <source>Heights are read in {source} on the source and in {target} on the target, and the pipeline takes and gives them so. The CRS does not change heights. In the middle of the points, the target's are {offset:+.4f} m from the source's.</source>
  <translation>Les hauteurs sont lues en {source} pour la source et en {target} pour la cible, et le pipeline les prend et les rend ainsi. Le SCR ne change pas les hauteurs. Au milieu des points, celles de la cible sont à {offset:+.4f} m de celles de la source.</translation>
</message>
<message><location filename="../algorithms/plane/height_tie.py"/>
  <source>The plane rises {x:.2f} mm per km along the source's x, and {y:.2f} along its y.</source>
  <translation>Le plan monte de {x:.2f} mm par km selon l’axe x de la source, et de {y:.2f} selon son axe y.</translation>
</message>
<message><location filename="../algorithms/plane/height_tie.py"/>
  <source>The {count} heights fit with an RMS of {rms} m, or {check} m left out in turn.</source>
  <translation>Les {count} hauteurs s’ajustent avec une EMQ de {rms} m, ou de {check} m en validation croisée.</translation>
</message>
<message><location filename="../algorithms/plane/height_tie.py"/>
  <source>The plane of heights slopes by {slope:.0f} mm per km, which is more than the geoid does anywhere. Check the heights and their units, or fit an offset.</source>
  <translation>Le plan des hauteurs a une pente de {slope:.0f} mm par km, ce que le géoïde n’atteint nulle part. Vérifiez les hauteurs et leurs unités, ou ajustez un décalage.</translation>
</message>
<message><location filename="../algorithms/plane/height_tie.py"/>
  <source>the target's unit</source>
  <translation>l’unité de la cible</translation>
</message>
<message><location filename="../algorithms/plane/height_tie.py"/>
  <source>The source is in feet, but the target's heights state no unit and are read as metres. If they are in feet too, the scale and the heights are wrong: choose their unit.</source>
  <translation>La source est en pieds, mais les hauteurs de la cible n’indiquent pas d’unité et sont lues en mètres. Si elles sont aussi en pieds, l’échelle et les hauteurs sont fausses : choisissez leur unité.</translation>
</message>
<message><location filename="../algorithms/plane/height_tie.py"/>
  <source>One side's heights vary 3.28 times as much as the other's, so feet are probably taken for metres. Choose the unit of each side's heights.</source>
  <translation>Les hauteurs d’un côté varient 3.28 fois plus que celles de l’autre ; des pieds sont donc sans doute pris pour des mètres. Choisissez l’unité des hauteurs de chaque côté.</translation>
</message>
<message><location filename="../algorithms/plane/height_tie.py"/>
  <source>Points that lack a height are fitted in position only ({count}): {names}.</source>
  <translation>Les points auxquels manque une hauteur ne sont ajustés qu’en position ({count}) : {names}.</translation>
</message>
<message><location filename="../algorithms/plane/height_tie.py"/>
  <source>The points have heights on both sides, but the pipeline leaves heights as they are. To fit them too, choose an offset or an inclined plane under “{label}”.</source>
  <translation>Les points ont des hauteurs des deux côtés, mais le pipeline laisse les hauteurs inchangées. Pour les ajuster aussi, choisissez un décalage ou un plan incliné sous « {label} ».</translation>
</message>
<message><location filename="../algorithms/plane/height_tie.py"/>
  <source>Heights. {remark}</source>
  <translation>Hauteurs. {remark}</translation>
</message>
<message><location filename="../algorithms/plane/published.py"/>
  <source>Published coefficients</source>
  <translation>Coefficients publiés</translation>
</message>
<message><location filename="../algorithms/plane/published.py"/>
  <source>A complex polynomial: A1 to A6 of EPSG method 9652, or A1 to A8 of method 9653. A real one: with labels, as in “A0 = 40.3; Au1v0 = −2.1; B0 = 101.3”, A for easting and B for northing. Nothing is fitted then, and common points, if given, only check them.</source>
  <translation>Polynôme complexe : A1 à A6 de la méthode EPSG 9652, ou A1 à A8 de la méthode 9653. Polynôme réel : avec les noms, comme dans « A0 = 40.3; Au1v0 = −2.1; B0 = 101.3 », A pour l’Est et B pour le Nord. Rien n’est alors ajusté, et les points communs éventuels ne servent qu’au contrôle.</translation>
</message>
<message><location filename="../algorithms/plane/published.py"/>
  <source>Shifts, as EPSG's do</source>
  <translation>Des décalages, comme ceux de l’EPSG</translation>
</message>
<message><location filename="../algorithms/plane/published.py"/>
  <source>Target coordinates</source>
  <translation>Les coordonnées cibles</translation>
</message>
<message><location filename="../algorithms/plane/published.py"/>
  <source>Published real polynomial gives</source>
  <translation>Le polynôme réel publié donne</translation>
</message>
<message><location filename="../algorithms/plane/published.py"/>
  <source>Whether its sums are added to the source's coordinates. The evaluation points apply either way.</source>
  <translation>Indique si ses sommes s’ajoutent aux coordonnées de la source. Les points d’évaluation s’appliquent dans les deux cas.</translation>
</message>
<message><location filename="../algorithms/plane/published.py"/>
  <source>Published evaluation point: source X</source>
  <translation>Point d’évaluation publié : X source</translation>
</message>
<message><location filename="../algorithms/plane/published.py"/>
  <source>Published evaluation point: source Y</source>
  <translation>Point d’évaluation publié : Y source</translation>
</message>
<message><location filename="../algorithms/plane/published.py"/>
  <source>Published evaluation point: target X</source>
  <translation>Point d’évaluation publié : X cible</translation>
</message>
<message><location filename="../algorithms/plane/published.py"/>
  <source>Published evaluation point: target Y</source>
  <translation>Point d’évaluation publié : Y cible</translation>
</message>
<message><location filename="../algorithms/plane/published.py"/>
  <source>An ordinate of EPSG's evaluation point, in its grid's unit.</source>
  <translation>Une coordonnée du point d’évaluation de l’EPSG, dans l’unité de son système.</translation>
</message>
<message><location filename="../algorithms/plane/published.py"/>
  <source>Published scaling factor: source</source>
  <translation>Facteur d’échelle publié : source</translation>
</message>
<message><location filename="../algorithms/plane/published.py"/>
  <source>EPSG's scaling factor for source coordinate differences.</source>
  <translation>Le facteur d’échelle de l’EPSG pour les différences de coordonnées source.</translation>
</message>
<message><location filename="../algorithms/plane/published.py"/>
  <source>Published scaling factor: target</source>
  <translation>Facteur d’échelle publié : cible</translation>
</message>
<message><location filename="../algorithms/plane/published.py"/>
  <source>EPSG's scaling factor for target coordinate differences.</source>
  <translation>Le facteur d’échelle de l’EPSG pour les différences de coordonnées cible.</translation>
</message>
<message><location filename="../algorithms/plane/published.py"/>
  <source>Published coefficients need “{label}”. Give 0 if it is zero.</source>
  <translation>Les coefficients publiés nécessitent « {label} ». Indiquez 0 si la valeur est nulle.</translation>
</message>
<message><location filename="../algorithms/plane/published.py"/>
  <source>The published polynomial is in U = {factor:g}·(X − {x:.12g}) and V = {factor:g}·(Y − {y:.12g}).</source>
  <translation>Le polynôme publié est en U = {factor:g}·(X − {x:.12g}) et V = {factor:g}·(Y − {y:.12g}).</translation>
</message>
<message><location filename="../algorithms/plane/published.py"/>
  <source>Without A0, these would be a complex polynomial, which has 6 or 8 coefficients and gives shifts. For a real one, label each coefficient: A0 = …; A1 = …; B0 = …</source>
  <translation>Sans A0, ce serait un polynôme complexe, qui a 6 ou 8 coefficients et donne des décalages. Pour un polynôme réel, nommez chaque coefficient : A0 = …; A1 = …; B0 = …</translation>
</message>
<message><location filename="../algorithms/plane/strain_map.py"/>
  <source>To compare on the ellipsoid, or with a geographic CRS, give both CRSs.</source>
  <translation>Pour comparer sur l’ellipsoïde, ou avec un SCR géographique, indiquez les deux SCR.</translation>
</message>
<message><location filename="../algorithms/plane/transform.py"/>
  <source>Transform a layer by a pipeline</source>
  <translation>Transformer une couche par un pipeline</translation>
</message>
<message><location filename="../algorithms/plane/transform.py"/>
  <source>Moves every vertex of a layer by a PROJ pipeline, such as one that a fit has given, and labels the result with the target CRS. The layer's coordinates are taken as they stand, so it needs no CRS, but it must be in the system that the pipeline starts from.</source>
  <translation>Déplace chaque sommet d’une couche par un pipeline PROJ, par exemple issu d’un ajustement, et assigne le SCR cible au résultat. Les coordonnées de la couche sont prises telles quelles : elle n’a pas besoin de SCR, mais doit être dans le système de départ du pipeline.</translation>
</message>
<message><location filename="../algorithms/plane/transform.py"/>
  <source>A fitted transformation is checked only inside the hull of its common points. The log says how many vertices lie beyond it. Vertices that the pipeline cannot move, such as those off a shift grid, are reported and never land in a wrong place.</source>
  <translation>Une transformation ajustée n’est contrôlée qu’à l’intérieur de l’enveloppe de ses points communs. Le journal indique combien de sommets en sortent. Les sommets que le pipeline ne peut pas déplacer, par exemple hors d’une grille de transformation, sont signalés et ne sont jamais mal placés.</translation>
</message>
<message><location filename="../algorithms/plane/transform.py"/>
  <source>Attributes and M values stay as they are. Z values go through the pipeline, as 0 where there are none.</source>
  <translation>Les attributs et les valeurs M restent inchangés. Les valeurs Z passent par le pipeline, et valent 0 si elles sont absentes.</translation>
</message>
<message><location filename="../algorithms/plane/transform.py"/>
  <source>The features to move, in the coordinates that the pipeline takes.</source>
  <translation>Les entités à déplacer, dans les coordonnées qu’attend le pipeline.</translation>
</message>
<message><location filename="../algorithms/plane/transform.py"/>
  <source>Run the pipeline backwards</source>
  <translation>Exécuter le pipeline en sens inverse</translation>
</message>
<message><location filename="../algorithms/plane/transform.py"/>
  <source>Goes from the fit's target to its source. The target CRS below is then that of the fit's source.</source>
  <translation>Va de la cible de l’ajustement vers sa source. Le SCR cible ci-dessous est alors celui de la source de l’ajustement.</translation>
</message>
<message><location filename="../algorithms/plane/transform.py"/>
  <source>The CRS that the new coordinates are in. It only labels them. Leave it empty for a local grid.</source>
  <translation>Le SCR des nouvelles coordonnées. Il leur est seulement assigné. Laissez vide pour un système local.</translation>
</message>
<message><location filename="../algorithms/plane/transform.py"/>
  <source>Transformed</source>
  <translation>Couche transformée</translation>
</message>
<message><location filename="../algorithms/plane/transform.py"/>
  <source>The moved layer.</source>
  <translation>La couche déplacée.</translation>
</message>
<message><location filename="../algorithms/plane/transform.py"/>
  <source>Vertices beyond the common points' hull</source>
  <translation>Sommets hors de l’enveloppe des points communs</translation>
</message>
<message><location filename="../algorithms/plane/transform.py"/>
  <source>No target CRS is given, so the result has none.</source>
  <translation>Aucun SCR cible n’est indiqué : le résultat n’en a donc pas.</translation>
</message>
<message><location filename="../algorithms/plane/transform.py"/>
  <source>{count} of {total} vertices lie outside the hull of the common points, where the transformation is unchecked and can be far worse than its report says.</source>
  <translation>Sommets hors de l’enveloppe des points communs : {count} sur {total}. La transformation n’y est pas contrôlée et peut être bien moins bonne que ne l’indique son rapport.</translation>
</message>
<message><location filename="../algorithms/plane/transform.py"/>
  <source>Check that the layer is in the system that the pipeline starts from, and the direction.</source>
  <translation>Vérifiez que la couche est dans le système de départ du pipeline, et vérifiez le sens.</translation>
</message>
<message><location filename="../algorithms/survey/expressions.py"/>
  <source>{height} m is not a height on the Earth. Give NULL for a missing height.</source>
  <translation>{height} m n’est pas une hauteur terrestre. Indiquez NULL pour une hauteur manquante.</translation>
</message>
<message><location filename="../algorithms/survey/expressions.py"/>
  <source>A chord correction needs a line of one part, such as make_line(station, target).</source>
  <translation>Une réduction à la corde nécessite une ligne d’une seule partie, telle que make_line(station, cible).</translation>
</message>
<message><location filename="../algorithms/survey/expressions.py"/>
  <source>The first argument must be a geometry, such as $geometry.</source>
  <translation>Le premier argument doit être une géométrie, telle que $geometry.</translation>
</message>
<message><location filename="../algorithms/survey/expressions.py"/>
  <source>The grid: a projected CRS, as a code or as WKT. By default, the CRS of the geometry.</source>
  <translation>La projection : un SCR projeté, sous forme de code ou de WKT. Par défaut, le SCR de la géométrie.</translation>
</message>
<message><location filename="../algorithms/survey/expressions.py"/>
  <source>The CRS that the geometry is in. By default the layer's own, or without a layer the grid.</source>
  <translation>Le SCR de la géométrie. Par défaut celui de la couche ou, sans couche, la projection.</translation>
</message>
<message><location filename="../algorithms/survey/expressions.py"/>
  <source>Syntax</source>
  <translation>Syntaxe</translation>
</message>
<message><location filename="../algorithms/survey/expressions.py"/>
  <source>Arguments</source>
  <translation>Arguments</translation>
</message>
<message><location filename="../algorithms/survey/expressions.py"/>
  <source>Example</source>
  <translation>Exemple</translation>
</message>
<message><location filename="../algorithms/survey/expressions.py"/>
  <source>The result is NULL outside the valid range of the grid.</source>
  <translation>Le résultat est NULL hors du domaine de validité de la projection.</translation>
</message>
<message><location filename="../algorithms/survey/expressions.py"/>
  <source>A point. Of any other geometry, the centroid is used.</source>
  <translation>Un point. Pour toute autre géométrie, le centroïde est utilisé.</translation>
</message>
<message><location filename="../algorithms/survey/expressions.py"/>
  <source>Returns the scale factor at a point: grid length over length on the ellipsoid. If the grid is not conformal, it is that of the worst direction.</source>
  <translation>Renvoie le module linéaire en un point : le rapport de la longueur en projection à la longueur sur l’ellipsoïde. Si la projection n’est pas conforme, c’est celui de la direction la plus défavorable.</translation>
</message>
<message><location filename="../algorithms/survey/expressions.py"/>
  <source>Returns the convergence at a point in degrees, signed so that grid bearing = azimuth − convergence. Australian and New Zealand manuals use the opposite sign.</source>
  <translation>Renvoie la convergence des méridiens en un point, en degrés, de signe tel que gisement = azimut − convergence. Les manuels australiens et néo-zélandais emploient le signe opposé.</translation>
</message>
<message><location filename="../algorithms/survey/expressions.py"/>
  <source>Returns the combined factor at a point: grid length over level length on the ground.</source>
  <translation>Renvoie le facteur combiné en un point : le rapport de la longueur en projection à la longueur horizontale au sol.</translation>
</message>
<message><location filename="../algorithms/survey/expressions.py"/>
  <source>Metres above the ellipsoid: the height above sea level plus the geoid height.</source>
  <translation>En mètres au-dessus de l’ellipsoïde : l’altitude plus l’ondulation du géoïde.</translation>
</message>
<message><location filename="../algorithms/survey/expressions.py"/>
  <source>Returns the arc-to-chord correction t − T at the start of a line, in arc-seconds: the grid bearing of the straight line minus that of the line of sight. For the other end, use reverse(geometry).</source>
  <translation>Renvoie la réduction à la corde t − T au départ d’une ligne, en secondes d’arc : le gisement de la droite moins celui de la visée. Pour l’autre extrémité, utilisez reverse(geometry).</translation>
</message>
<message><location filename="../algorithms/survey/expressions.py"/>
  <source>A line. The sight runs from its first vertex to its last.</source>
  <translation>Une ligne. La visée va de son premier sommet au dernier.</translation>
</message>
<message><location filename="../algorithms/survey/point_factors.py"/>
  <source>Scale factors at points</source>
  <translation>Modules linéaires en des points</translation>
</message>
<message><location filename="../algorithms/survey/point_factors.py"/>
  <source>Adds to each point what a projected CRS does to distances and directions there.</source>
  <translation>Ajoute à chaque point l’effet local d’un SCR projeté sur les distances et les directions.</translation>
</message>
<message><location filename="../algorithms/survey/point_factors.py"/>
  <source>“scale” is grid length over length on the ellipsoid, and “scale_ppm” its difference from 1 in millimetres per kilometre. “height_fac” is ellipsoid length over ground length, at the ellipsoidal height “height_m”. “combined” is their product: multiply a level ground distance by it to get the grid distance.</source>
  <translation>« scale » est le module linéaire, rapport de la longueur en projection à la longueur sur l’ellipsoïde, et « scale_ppm » son écart à 1 en millimètres par kilomètre. « height_fac » est le rapport de la longueur sur l’ellipsoïde à la longueur au sol, à la hauteur ellipsoïdale « height_m ». « combined » est leur produit : multipliez une distance horizontale au sol par ce facteur pour obtenir la distance en projection.</translation>
</message>
<message><location filename="../algorithms/survey/point_factors.py"/>
  <source>“converg” is the convergence in degrees, signed so that grid bearing = azimuth − convergence. Australian and New Zealand manuals use the opposite sign.</source>
  <translation>« converg » est la convergence des méridiens en degrés, de signe tel que gisement = azimut − convergence. Les manuels australiens et néo-zélandais emploient le signe opposé.</translation>
</message>
<message><location filename="../algorithms/survey/point_factors.py"/>
  <source>Heights come from a field, a terrain model or a constant, or else from the points' Z values. For heights above sea level, give the geoid too. Without any heights the height factor is 1.</source>
  <translation>Les hauteurs proviennent d’un champ, d’un MNT ou d’une constante, ou à défaut des valeurs Z des points. Pour des altitudes, indiquez aussi le géoïde. Sans hauteurs, le facteur de hauteur vaut 1.</translation>
</message>
<message><location filename="../algorithms/survey/point_factors.py"/>
  <source>If the CRS is not conformal, scale depends on direction. “scale” is then that of the worst direction, and “scale_min” and “scale_max” are added.</source>
  <translation>Si le SCR n’est pas conforme, l’échelle dépend de la direction. « scale » est alors le module de la direction la plus défavorable, et « scale_min » et « scale_max » sont ajoutés.</translation>
</message>
<message><location filename="../algorithms/survey/point_factors.py"/>
  <source>The points, in any CRS. Their geometry is not changed.</source>
  <translation>Les points, dans un SCR quelconque. Leur géométrie n’est pas modifiée.</translation>
</message>
<message><location filename="../algorithms/survey/point_factors.py"/>
  <source>Points with factors</source>
  <translation>Points avec facteurs</translation>
</message>
<message><location filename="../algorithms/survey/point_factors.py"/>
  <source>A copy of the points with the factors added, coloured by the combined factor.</source>
  <translation>Une copie des points complétée par les facteurs, colorée selon le facteur combiné.</translation>
</message>
<message><location filename="../algorithms/survey/point_factors.py"/>
  <source>The grid is not conformal: scale depends on direction, and that of the worst is given.</source>
  <translation>La projection n’est pas conforme : l’échelle dépend de la direction, et c’est celle de la plus défavorable qui est donnée.</translation>
</message>
<message><location filename="../algorithms/survey/point_factors.py"/>
  <source>Convergence is signed so that grid bearing = azimuth − convergence.</source>
  <translation>Le signe de la convergence est tel que gisement = azimut − convergence.</translation>
</message>
<message><location filename="../algorithms/survey/point_factors.py"/>
  <source>Scale factor (grid ÷ ellipsoid)</source>
  <translation>Module linéaire (projection ÷ ellipsoïde)</translation>
</message>
<message><location filename="../algorithms/survey/point_factors.py"/>
  <source>Scale error (ppm; + if the grid is too long)</source>
  <translation>Altération linéaire (ppm ; + si allongement)</translation>
</message>
<message><location filename="../algorithms/survey/point_factors.py"/>
  <source>Height factor (ellipsoid ÷ ground)</source>
  <translation>Facteur de hauteur (ellipsoïde ÷ sol)</translation>
</message>
<message><location filename="../algorithms/survey/point_factors.py"/>
  <source>Combined factor (grid ÷ ground)</source>
  <translation>Facteur combiné (projection ÷ sol)</translation>
</message>
<message><location filename="../algorithms/survey/point_factors.py"/>
  <source>Smallest scale factor (grid ÷ ellipsoid)</source>
  <translation>Module linéaire minimal (projection ÷ ellipsoïde)</translation>
</message>
<message><location filename="../algorithms/survey/point_factors.py"/>
  <source>Largest scale factor (grid ÷ ellipsoid)</source>
  <translation>Module linéaire maximal (projection ÷ ellipsoïde)</translation>
</message>
<message><location filename="../algorithms/survey/point_factors.py"/>
  <source>Feature {id} is more than one point, so it has no single scale factor. Run “Multipart to singleparts”, “Centroids” or “Extract vertices” first.</source>
  <translation>L’entité {id} n’est pas un point unique et n’a donc pas un seul module linéaire. Exécutez d’abord « De morceaux multiples à morceaux uniques », « Centroïdes » ou « Extraire les sommets ».</translation>
</message>
<message><location filename="../algorithms/survey/point_lookup.py"/>
  <source>({x}, {y}) is no position in {name}. If the geometry is in another CRS, give geometry_crs.</source>
  <translation>({x}, {y}) n’est pas une position dans {name}. Si la géométrie est dans un autre SCR, indiquez geometry_crs.</translation>
</message>
<message><location filename="../algorithms/survey/point_lookup.py"/>
  <source>A CRS is needed, since the layer has none. Give one such as 'EPSG:2193'.</source>
  <translation>Il faut un SCR, car la couche n’en a pas. Indiquez-en un, tel que 'EPSG:2193'.</translation>
</message>
<message><location filename="../algorithms/survey/reduce_lines.py"/>
  <source>Reduce lines to grid and ground</source>
  <translation>Réduire des lignes à la projection et au sol</translation>
</message>
<message><location filename="../algorithms/survey/reduce_lines.py"/>
  <source>Splits lines or polygon outlines into segments, and tells what a surveyor would measure along each.</source>
  <translation>Découpe des lignes ou des contours de polygones en segments, et indique ce qu’un géomètre mesurerait le long de chacun.</translation>
</message>
<message><location filename="../algorithms/survey/reduce_lines.py"/>
  <source>“grid_m” is the length on the grid, “ellips_m” that on the ellipsoid, and “ground_m” the level distance at the mean height of the two ends; all are metres, whatever the CRS's unit. “line_scale” is grid over ellipsoid length, and “combined” grid over ground length.</source>
  <translation>« grid_m » est la longueur en projection, « ellips_m » la longueur sur l’ellipsoïde et « ground_m » la distance horizontale à la hauteur moyenne des deux extrémités ; toutes sont en mètres, quelle que soit l’unité du SCR. « line_scale » est le rapport de la longueur en projection à la longueur sur l’ellipsoïde, et « combined » son rapport à la longueur au sol.</translation>
</message>
<message><location filename="../algorithms/survey/reduce_lines.py"/>
  <source>“bearing” is clockwise from grid north, and “azimuth” from true north at the start, in degrees. A line of sight is slightly curved on the grid. “chord_1” and “chord_2” are the arc-to-chord correction t − T in arc-seconds, at the start and at the end looking back. On a conformal grid, bearing = azimuth − convergence + (t − T).</source>
  <translation>« bearing » est le gisement, depuis le nord du quadrillage, et « azimuth » l’azimut au départ, depuis le nord géographique, en degrés dans le sens horaire. Une visée est légèrement courbe en projection. « chord_1 » et « chord_2 » sont la réduction à la corde t − T en secondes d’arc, au départ et à l’arrivée en visée inverse. En projection conforme, gisement = azimut − convergence + (t − T).</translation>
</message>
<message><location filename="../algorithms/survey/reduce_lines.py"/>
  <source>“turn_sum” and “turn_diff” are Ansermet's sum and difference of the two corrections, “hotine_1” and “hotine_2” Hotine's approximations to them, and “curvature” the bend of the line of sight. Round a closed ring on a conformal grid, “ring_sum” should equal the spherical excess “excess”.</source>
  <translation>« turn_sum » et « turn_diff » sont la somme et la différence des deux réductions selon Ansermet, « hotine_1 » et « hotine_2 » les valeurs approchées des réductions selon Hotine, et « curvature » la courbure de la visée. Sur un contour fermé en projection conforme, « ring_sum » doit être égal à l’excès sphérique « excess ».</translation>
</message>
<message><location filename="../algorithms/survey/reduce_lines.py"/>
  <source>Heights come from a field, a terrain model or a constant, or else from the vertices' Z values. For heights above sea level, give the geoid too. Without any heights the ground is the ellipsoid.</source>
  <translation>Les hauteurs proviennent d’un champ, d’un MNT ou d’une constante, ou à défaut des valeurs Z des sommets. Pour des altitudes, indiquez aussi le géoïde. Sans hauteurs, le sol est confondu avec l’ellipsoïde.</translation>
</message>
<message><location filename="../algorithms/survey/reduce_lines.py"/>
  <source>Lines or polygons</source>
  <translation>Lignes ou polygones</translation>
</message>
<message><location filename="../algorithms/survey/reduce_lines.py"/>
  <source>In any CRS. Each pair of successive vertices is one line of sight.</source>
  <translation>Dans un SCR quelconque. Chaque paire de sommets consécutifs forme une visée.</translation>
</message>
<message><location filename="../algorithms/survey/reduce_lines.py"/>
  <source>Reduced lines</source>
  <translation>Lignes réduites</translation>
</message>
<message><location filename="../algorithms/survey/reduce_lines.py"/>
  <source>A feature for each segment, in the layer's CRS, coloured by the combined factor.</source>
  <translation>Une entité par segment, dans le SCR de la couche, colorée selon le facteur combiné.</translation>
</message>
<message><location filename="../algorithms/survey/reduce_lines.py"/>
  <source>The grid is not conformal, so it changes angles: a bearing does not follow from azimuth, convergence and t − T alone, and rings are not checked.</source>
  <translation>La projection n’est pas conforme et altère donc les angles : le gisement ne se déduit pas des seuls azimut, convergence et t − T, et les contours fermés ne sont pas contrôlés.</translation>
</message>
<message><location filename="../algorithms/survey/reduce_lines.py"/>
  <source>Segments skipped for having no length: {count}.</source>
  <translation>Segments de longueur nulle ignorés : {count}.</translation>
</message>
<message><location filename="../algorithms/survey/reduce_lines.py"/>
  <source>Round closed rings, the sum of S meets the spherical excess to {miss:.4f}″.</source>
  <translation>Sur les contours fermés, la somme des S égale l’excès sphérique à {miss:.4f}″ près.</translation>
</message>
<message><location filename="../algorithms/survey/reduce_lines.py"/>
  <source>t − T is the chord's grid bearing minus the projected geodesic's, at the end where it is observed.</source>
  <translation>t − T est le gisement de la corde moins celui de l’image de la géodésique, à l’extrémité où l’on stationne.</translation>
</message>
<message><location filename="../algorithms/survey/reduce_lines.py"/>
  <source>Id of the source feature</source>
  <translation>Identifiant de l’entité source</translation>
</message>
<message><location filename="../algorithms/survey/reduce_lines.py"/>
  <source>Line or ring of the feature</source>
  <translation>Ligne ou anneau de l’entité</translation>
</message>
<message><location filename="../algorithms/survey/reduce_lines.py"/>
  <source>Segment of the line or ring</source>
  <translation>Segment de la ligne ou de l’anneau</translation>
</message>
<message><location filename="../algorithms/survey/reduce_lines.py"/>
  <source>Grid length (m)</source>
  <translation>Longueur en projection (m)</translation>
</message>
<message><location filename="../algorithms/survey/reduce_lines.py"/>
  <source>Ellipsoid length (m)</source>
  <translation>Longueur sur l’ellipsoïde (m)</translation>
</message>
<message><location filename="../algorithms/survey/reduce_lines.py"/>
  <source>Level ground length (m)</source>
  <translation>Longueur horizontale au sol (m)</translation>
</message>
<message><location filename="../algorithms/survey/reduce_lines.py"/>
  <source>Line scale factor (grid ÷ ellipsoid)</source>
  <translation>Module linéaire moyen (projection ÷ ellipsoïde)</translation>
</message>
<message><location filename="../algorithms/survey/reduce_lines.py"/>
  <source>Mean ellipsoidal height of the ends (m)</source>
  <translation>Hauteur ellipsoïdale moyenne des extrémités (m)</translation>
</message>
<message><location filename="../algorithms/survey/reduce_lines.py"/>
  <source>Grid bearing t (°, clockwise from grid north)</source>
  <translation>Gisement t (°, sens horaire depuis le nord du quadrillage)</translation>
</message>
<message><location filename="../algorithms/survey/reduce_lines.py"/>
  <source>Azimuth at the start (°, clockwise from true north)</source>
  <translation>Azimut au départ (°, sens horaire depuis le nord géographique)</translation>
</message>
<message><location filename="../algorithms/survey/reduce_lines.py"/>
  <source>t − T at the start (″; chord minus geodesic)</source>
  <translation>t − T au départ (″ ; corde moins géodésique)</translation>
</message>
<message><location filename="../algorithms/survey/reduce_lines.py"/>
  <source>t − T at the end, looking back (″; chord minus geodesic)</source>
  <translation>t − T à l’arrivée, en visée inverse (″ ; corde moins géodésique)</translation>
</message>
<message><location filename="../algorithms/survey/reduce_lines.py"/>
  <source>Ansermet's S = chord_2 − chord_1 (″; + turning left)</source>
  <translation>S d’Ansermet = chord_2 − chord_1 (″ ; + vers la gauche)</translation>
</message>
<message><location filename="../algorithms/survey/reduce_lines.py"/>
  <source>Ansermet's D = −(chord_1 + chord_2) (″)</source>
  <translation>D d’Ansermet = −(chord_1 + chord_2) (″)</translation>
</message>
<message><location filename="../algorithms/survey/reduce_lines.py"/>
  <source>Hotine's t − T at the start (″)</source>
  <translation>t − T de Hotine au départ (″)</translation>
</message>
<message><location filename="../algorithms/survey/reduce_lines.py"/>
  <source>Hotine's t − T at the end, looking back (″)</source>
  <translation>t − T de Hotine à l’arrivée, en visée inverse (″)</translation>
</message>
<message><location filename="../algorithms/survey/reduce_lines.py"/>
  <source>Schols's curvature midway (″/km; + turning left)</source>
  <translation>Courbure de Schols au milieu (″/km ; + vers la gauche)</translation>
</message>
<message><location filename="../algorithms/survey/reduce_lines.py"/>
  <source>Sum of S round the ring (″; + anticlockwise)</source>
  <translation>Somme des S sur l’anneau (″ ; + dans le sens antihoraire)</translation>
</message>
<message><location filename="../algorithms/survey/reduce_lines.py"/>
  <source>Spherical excess of the ring (″; + anticlockwise)</source>
  <translation>Excès sphérique de l’anneau (″ ; + dans le sens antihoraire)</translation>
</message>
<message><location filename="../algorithms/survey/style.py"/>
  <source>{low} to {high} ppm</source>
  <translation>{low} à {high} ppm</translation>
</message>
<message><location filename="../algorithms/survey/style.py"/>
  <source>No value</source>
  <translation>Sans valeur</translation>
</message>
<message><location filename="../algorithms/survey/survey.py"/>
  <source>Grid (a projected CRS)</source>
  <translation>Projection (un SCR projeté)</translation>
</message>
<message><location filename="../algorithms/survey/survey.py"/>
  <source>The grid that the results refer to. If empty, the layer's CRS, or the project's for a layer in degrees.</source>
  <translation>La projection à laquelle se rapportent les résultats. Si vide, le SCR de la couche, ou celui du projet pour une couche en degrés.</translation>
</message>
<message><location filename="../algorithms/survey/survey.py"/>
  <source>Grid: {name}.</source>
  <translation>Projection : {name}.</translation>
</message>
<message><location filename="../algorithms/survey/survey.py"/>
  <source>No heights are given, so the ground is taken to be the ellipsoid: the height factor is 1.</source>
  <translation>Aucune hauteur n’est indiquée : le sol est confondu avec l’ellipsoïde et le facteur de hauteur vaut 1.</translation>
</message>
<message><location filename="../algorithms/survey/survey.py"/>
  <source>All of “{name}” lies outside the valid range of {crs}. Check the layer's CRS, or choose another grid.</source>
  <translation>Toute la couche « {name} » est hors du domaine de validité de {crs}. Vérifiez son SCR, ou choisissez une autre projection.</translation>
</message>
<message><location filename="../algorithms/survey/survey.py"/>
  <source>No feature gets a height from {source}. Check that it covers the layer, or give other heights.</source>
  <translation>Aucune entité n’obtient de hauteur d’après {source}. Vérifiez que cette source couvre la couche, ou indiquez d’autres hauteurs.</translation>
</message>
<message><location filename="../algorithms/survey/survey.py"/>
  <source>Features without a usable geometry, and so without results: {count} (ids {ids}).</source>
  <translation>Entités sans géométrie exploitable, donc sans résultats : {count} (identifiants {ids}).</translation>
</message>
<message><location filename="../algorithms/survey/survey.py"/>
  <source>Results left empty for lying outside the valid range of {crs}, or across its edge: {count} (feature ids {ids}).</source>
  <translation>Résultats laissés vides car hors du domaine de validité de {crs}, ou à cheval sur sa limite : {count} (entités {ids}).</translation>
</message>
<message><location filename="../algorithms/survey/survey.py"/>
  <source>Ground values left empty for want of a height: {count}, or {share}% (feature ids {ids}).</source>
  <translation>Valeurs au sol laissées vides, faute de hauteur : {count}, soit {share} % (entités {ids}).</translation>
</message>
<message><location filename="../algorithms/survey/survey.py"/>
  <source>Feature {id} has no usable height in the field “{field}”: {reason}</source>
  <translation>L’entité {id} n’a pas de hauteur exploitable dans le champ « {field} » : {reason}</translation>
</message>
<message><location filename="../algorithms/survey/table.py"/>
  <source>The layer already has fields with the names of some results. They keep their old values, and the results go into new fields: {names}.</source>
  <translation>La couche a déjà des champs portant le nom de certains résultats. Ils gardent leurs valeurs, et les résultats vont dans de nouveaux champs : {names}.</translation>
</message>
<message><location filename="../algorithms/zones/cells.py"/>
  <source>The polygons enclose no area.</source>
  <translation>Les polygones ne délimitent aucune surface.</translation>
</message>
<message><location filename="../algorithms/zones/existing.py"/>
  <source>The field “{field}” of the polygon {name}: {reason}</source>
  <translation>Champ « {field} » du polygone {name} : {reason}</translation>
</message>
<message><location filename="../algorithms/zones/figures.py"/>
  <source>Area (%)</source>
  <translation>Superficie (%)</translation>
</message>
<message><location filename="../algorithms/zones/figures.py"/>
  <source>Weight (%)</source>
  <translation>Poids (%)</translation>
</message>
<message><location filename="../algorithms/zones/figures.py"/>
  <source>Existing system</source>
  <translation>Système existant</translation>
</message>
<message><location filename="../algorithms/zones/figures.py"/>
  <source>Number of zones</source>
  <translation>Nombre de zones</translation>
</message>
<message><location filename="../algorithms/zones/figures.py"/>
  <source>Within the tolerance (%)</source>
  <translation>Dans la tolérance (%)</translation>
</message>
<message><location filename="../algorithms/zones/layers.py"/>
  <source>Zone {number}</source>
  <translation>Zone {number}</translation>
</message>
<message><location filename="../algorithms/zones/layers.py"/>
  <source>Other</source>
  <translation>Autre</translation>
</message>
<message><location filename="../algorithms/zones/layers.py"/>
  <source>Zone</source>
  <translation>Zone</translation>
</message>
<message><location filename="../algorithms/zones/layers.py"/>
  <source>The layer has a field “zone” already. Among the members, its values are in “{name}”.</source>
  <translation>La couche a déjà un champ « zone ». Parmi les membres, ses valeurs sont dans « {name} ».</translation>
</message>
<message><location filename="../algorithms/zones/layers.py"/>
  <source>Scale factor k0</source>
  <translation>Facteur d’échelle k0</translation>
</message>
<message><location filename="../algorithms/zones/layers.py"/>
  <source>Polygons or cells</source>
  <translation>Polygones ou mailles</translation>
</message>
<message><location filename="../algorithms/zones/report.py"/>
  <source>A system of low-distortion zones on {datum}</source>
  <translation>Un système de zones à faible altération linéaire, sur {datum}</translation>
</message>
<message><location filename="../algorithms/zones/report.py"/>
  <source>Zones</source>
  <translation>Zones</translation>
</message>
<message><location filename="../algorithms/zones/report.py"/>
  <source>The zones, with their numbers. North is up.</source>
  <translation>Les zones, avec leurs numéros. Le nord est en haut.</translation>
</message>
<message><location filename="../algorithms/zones/report.py"/>
  <source>Members</source>
  <translation>Membres</translation>
</message>
<message><location filename="../algorithms/zones/report.py"/>
  <source>Polygons</source>
  <translation>Polygones</translation>
</message>
<message><location filename="../algorithms/zones/report.py"/>
  <source>That meets the goal, which is {goals}.</source>
  <translation>L’objectif, qui est {goals}, est atteint.</translation>
</message>
<message><location filename="../algorithms/zones/report.py"/>
  <source>of the area within {tolerance} ppm</source>
  <translation>de la superficie à {tolerance} ppm près</translation>
</message>
<message><location filename="../algorithms/zones/report.py"/>
  <source>of the towns</source>
  <translation>des localités</translation>
</message>
<message><location filename="../algorithms/zones/report.py"/>
  <source>of the weight</source>
  <translation>du poids</translation>
</message>
<message><location filename="../algorithms/zones/report.py"/>
  <source>The weight comes from {source}.</source>
  <translation>Origine du poids : {source}.</translation>
</message>
<message><location filename="../algorithms/zones/report.py"/>
  <source>Every value is exact. Coordinates are in {unit}, and longitudes count from Greenwich. Transverse Mercator is EPSG method 9807. Lambert's cone is method 9801: its one standard parallel is the latitude of origin. The eastings of zone n lie between n and n + 1 times {block}, so a coordinate shows its zone.</source>
  <translation>Toutes les valeurs sont exactes. Les coordonnées sont en {unit}, et les longitudes comptées depuis Greenwich. La projection de Mercator transverse est la méthode EPSG 9807. Le cône de Lambert est la méthode 9801 : son unique parallèle de référence est la latitude d’origine. Les coordonnées Est de la zone n sont comprises entre n et n + 1 fois {block} : une coordonnée indique donc sa zone.</translation>
</message>
<message><location filename="../algorithms/zones/report.py"/>
  <source>Latitude of origin</source>
  <translation>Latitude d’origine</translation>
</message>
<message><location filename="../algorithms/zones/report.py"/>
  <source>Central meridian</source>
  <translation>Méridien central</translation>
</message>
<message><location filename="../algorithms/zones/report.py"/>
  <source>False easting ({unit})</source>
  <translation>Constante Est ({unit})</translation>
</message>
<message><location filename="../algorithms/zones/report.py"/>
  <source>False northing ({unit})</source>
  <translation>Constante Nord ({unit})</translation>
</message>
<message><location filename="../algorithms/zones/report.py"/>
  <source>Towns (%)</source>
  <translation>Localités (%)</translation>
</message>
<message><location filename="../algorithms/zones/report.py"/>
  <source>Lowest (ppm)</source>
  <translation>Minimum (ppm)</translation>
</message>
<message><location filename="../algorithms/zones/report.py"/>
  <source>Highest (ppm)</source>
  <translation>Maximum (ppm)</translation>
</message>
<message><location filename="../algorithms/zones/report.py"/>
  <source>Distortion</source>
  <translation>Déformation</translation>
</message>
<message><location filename="../algorithms/zones/report.py"/>
  <source>Scale error is in ppm, or millimetres per kilometre, and is positive where a distance on the grid is too long. The percentages are the shares within ±{tolerance} ppm.</source>
  <translation>L’altération linéaire est en ppm, soit en millimètres par kilomètre, et elle est positive là où une distance en projection est trop longue. Les pourcentages sont les parts à ±{tolerance} ppm près.</translation>
</message>
<message><location filename="../algorithms/zones/report.py"/>
  <source>Scale error in the new zones. Pale land is within the tolerance; dots mark any towns that are not.</source>
  <translation>Altération linéaire dans les nouvelles zones. Les teintes pâles sont dans la tolérance ; les points marquent les localités qui n’y sont pas.</translation>
</message>
<message><location filename="../algorithms/zones/report.py"/>
  <source>All</source>
  <translation>Toutes</translation>
</message>
<message><location filename="../algorithms/zones/report.py"/>
  <source>New system</source>
  <translation>Nouveau système</translation>
</message>
<message><location filename="../algorithms/zones/report.py"/>
  <source>Both are measured at the same points. The new zones were fitted to these very data and the existing ones were not, which favours the new.</source>
  <translation>Les deux sont mesurés aux mêmes points. Les nouvelles zones ont été ajustées à ces données mêmes, et non les zones existantes, ce qui avantage les nouvelles.</translation>
</message>
<message><location filename="../algorithms/zones/report.py"/>
  <source>Scale error in the existing zones, in the same colours.</source>
  <translation>Altération linéaire dans les zones existantes, avec les mêmes couleurs.</translation>
</message>
<message><location filename="../algorithms/zones/report.py"/>
  <source>How many zones?</source>
  <translation>Combien de zones ?</translation>
</message>
<message><location filename="../algorithms/zones/report.py"/>
  <source>The shares against the number of zones. Dashed lines are the goals, and the band marks this system.</source>
  <translation>Les parts selon le nombre de zones. Les tirets sont les objectifs, et la bande marque ce système.</translation>
</message>
<message><location filename="../algorithms/zones/report.py"/>
  <source>The last row makes every polygon or cell a zone. The other numbers had a shorter search, so a run that asks for one of them may do a little better.</source>
  <translation>La dernière ligne fait une zone de chaque polygone ou maille. Les autres nombres ont eu une recherche plus courte : un calcul qui demande l’un d’eux peut faire un peu mieux.</translation>
</message>
<message><location filename="../algorithms/zones/report.py"/>
  <source>With the projections that were searched, fewer than {count} zones cannot meet the goals, even if zones could be in several pieces.</source>
  <translation>Avec les projections essayées, moins de {count} zones ne peuvent atteindre les objectifs, même si les zones pouvaient être en plusieurs morceaux.</translation>
</message>
<message><location filename="../algorithms/zones/report.py"/>
  <source>{count} polygons of “{name}”</source>
  <translation>{count} polygones de « {name} »</translation>
</message>
<message><location filename="../algorithms/zones/report.py"/>
  <source>{count} cells of {size}° in “{name}”</source>
  <translation>{count} mailles de {size}° dans « {name} »</translation>
</message>
<message><location filename="../algorithms/zones/report.py"/>
  <source>Territory</source>
  <translation>Territoire</translation>
</message>
<message><location filename="../algorithms/zones/report.py"/>
  <source>The shares are measured at {count} points of the area, and are rounded down. A coarse terrain model smooths the relief, and towns leave out the people between them: both make the shares look better than they are. Before adopting the zones, check them on the finest data that you have.</source>
  <translation>Les parts sont mesurées en {count} points du territoire, et arrondies par défaut. Un MNT grossier lisse le relief, et les localités omettent les habitants dispersés : les parts en paraissent meilleures qu’elles ne sont. Avant d’adopter les zones, vérifiez-les sur vos données les plus fines.</translation>
</message>
<message><location filename="../algorithms/zones/territory_input.py"/>
  <source>The polygon {name} has no value in the field “{field}”. Fill it in.</source>
  <translation>Le polygone {name} n’a pas de valeur dans le champ « {field} ». Renseignez-la.</translation>
</message>
<message><location filename="../algorithms/zones/territory_input.py"/>
  <source>The polygon {name} has the zone “{value}”. A zone must be a whole number from 1 to {limit}.</source>
  <translation>Le polygone {name} a la zone « {value} ». Une zone doit être un nombre entier de 1 à {limit}.</translation>
</message>
<message><location filename="../algorithms/zones/territory_input.py"/>
  <source>Zones are made of polygons, and “{name}” has none. Choose another layer.</source>
  <translation>Les zones sont faites de polygones, et « {name} » n’en a aucun. Choisissez une autre couche.</translation>
</message>
<message><location filename="../algorithms/zones/territory_input.py"/>
  <source>Cells of {size}°: {count}.</source>
  <translation>Mailles de {size}° : {count}.</translation>
</message>
<message><location filename="../algorithms/zones/territory_input.py"/>
  <source>{points}, by their field “{field}”</source>
  <translation>{points}, selon leur champ « {field} »</translation>
</message>
<message><location filename="../algorithms/zones/wording.py"/>
  <source>One zone keeps {shares}.</source>
  <translation>Une seule zone garde {shares}.</translation>
</message>
<message><location filename="../algorithms/zones/wording.py"/>
  <source>{count} zones keep {shares}.</source>
  <translation>{count} zones gardent {shares}.</translation>
</message>
<message><location filename="../algorithms/zones/wording.py"/>
  <source>The existing grid keeps {shares}.</source>
  <translation>La projection existante garde {shares}.</translation>
</message>
<message><location filename="../algorithms/zones/wording.py"/>
  <source>The {count} existing zones keep {shares}.</source>
  <translation>Les {count} zones existantes gardent {shares}.</translation>
</message>
<message><location filename="../algorithms/zones/wording.py"/>
  <source>These zones fall short of the goal, which is {goals}.</source>
  <translation>Ces zones n’atteignent pas l’objectif, qui est {goals}.</translation>
</message>
<message><location filename="../algorithms/zones/wording.py"/>
  <source>{shares} within {tolerance} ppm</source>
  <translation>{shares} à {tolerance} ppm près</translation>
</message>
<message><location filename="../algorithms/zones/wording.py"/>
  <source>{area}% of the area and {weight}% of the weight</source>
  <translation>{area} % de la superficie et {weight} % du poids</translation>
</message>
<message><location filename="../algorithms/zones/wording.py"/>
  <source>{area}% of the area</source>
  <translation>{area} % de la superficie</translation>
</message>
<message><location filename="../algorithms/zones/zones.py"/>
  <source>Divide a territory into zones</source>
  <translation>Diviser un territoire en zones</translation>
</message>
<message><location filename="../algorithms/zones/zones.py"/>
  <source>One grid cannot match ground distances over a whole state. This groups its counties, or cells of it, into the fewest zones that keep enough of the area and of the people within the tolerance, or into the best zones of a number that you give. It takes up to {limit} polygons or cells.</source>
  <translation>Une seule projection ne peut respecter les distances au sol sur tout un État. Cet outil groupe ses subdivisions, ou des mailles, en aussi peu de zones que possible pour garder assez de superficie et d’habitants dans la tolérance, ou en un nombre de zones que vous donnez. Il accepte jusqu’à {limit} polygones ou mailles.</translation>
</message>
<message><location filename="../algorithms/zones/zones.py"/>
  <source>Each zone is in one piece. It gets a transverse Mercator or a Lambert projection with round parameters, and eastings that begin with its number. Give a terrain model, a geoid and the towns.</source>
  <translation>Chaque zone est d’un seul tenant. Elle reçoit une projection de Mercator transverse ou de Lambert à paramètres ronds, et des coordonnées Est qui commencent par son numéro. Donnez un MNT, un géoïde et les localités.</translation>
</message>
<message><location filename="../algorithms/zones/zones.py"/>
  <source>To move a county, change its “zone” in the layer of members. Then run this on that layer, with “zone” as the field of fixed zones.</source>
  <translation>Pour déplacer une subdivision, changez son champ « zone » dans la couche des membres. Relancez ensuite l’outil sur cette couche, avec « zone » comme champ des zones imposées.</translation>
</message>
<message><location filename="../algorithms/zones/zones.py"/>
  <source>Polygons to group</source>
  <translation>Polygones à grouper</translation>
</message>
<message><location filename="../algorithms/zones/zones.py"/>
  <source>Counties or the like, which must not overlap. A single polygon is cut into cells.</source>
  <translation>Des subdivisions administratives, par exemple, sans chevauchement. Un polygone unique est découpé en mailles.</translation>
</message>
<message><location filename="../algorithms/zones/zones.py"/>
  <source>Number of zones (0 for the fewest that meet the goals)</source>
  <translation>Nombre de zones (0 pour le minimum qui atteint les objectifs)</translation>
</message>
<message><location filename="../algorithms/zones/zones.py"/>
  <source>With a number, the goals only say how the area and the weight are balanced.</source>
  <translation>Avec un nombre, les objectifs ne règlent que l’équilibre entre la superficie et le poids.</translation>
</message>
<message><location filename="../algorithms/zones/zones.py"/>
  <source>Goal for the area (%)</source>
  <translation>Objectif pour la superficie (%)</translation>
</message>
<message><location filename="../algorithms/zones/zones.py"/>
  <source>The share of the area that should be within the tolerance.</source>
  <translation>La part de la superficie qui doit être dans la tolérance.</translation>
</message>
<message><location filename="../algorithms/zones/zones.py"/>
  <source>Goal for the weight (%)</source>
  <translation>Objectif pour le poids (%)</translation>
</message>
<message><location filename="../algorithms/zones/zones.py"/>
  <source>The share of the weight, such as the towns' people, that should be within the tolerance.</source>
  <translation>La part du poids, par exemple des habitants des localités, qui doit être dans la tolérance.</translation>
</message>
<message><location filename="../algorithms/zones/zones.py"/>
  <source>Cell size (°)</source>
  <translation>Taille des mailles (°)</translation>
</message>
<message><location filename="../algorithms/zones/zones.py"/>
  <source>Group cells between round meridians and parallels, such as 0.25° apart, in place of whole polygons.</source>
  <translation>Grouper des mailles entre méridiens et parallèles ronds, espacés par exemple de 0.25°, au lieu de polygones entiers.</translation>
</message>
<message><location filename="../algorithms/zones/zones.py"/>
  <source>Field of fixed zones</source>
  <translation>Champ des zones imposées</translation>
</message>
<message><location filename="../algorithms/zones/zones.py"/>
  <source>Each polygon's zone number. The zones are then kept as they are, and only their grids are designed.</source>
  <translation>Le numéro de zone de chaque polygone. Les zones restent alors telles quelles, et seules leurs projections sont conçues.</translation>
</message>
<message><location filename="../algorithms/zones/zones.py"/>
  <source>Field of the existing CRSs</source>
  <translation>Champ des SCR existants</translation>
</message>
<message><location filename="../algorithms/zones/zones.py"/>
  <source>Each polygon's present CRS, such as EPSG:7057. That system is measured beside the new one.</source>
  <translation>Le SCR actuel de chaque polygone, par exemple EPSG:7057. Ce système est mesuré à côté du nouveau.</translation>
</message>
<message><location filename="../algorithms/zones/zones.py"/>
  <source>Name of the system</source>
  <translation>Nom du système</translation>
</message>
<message><location filename="../algorithms/zones/zones.py"/>
  <source>Each CRS has this name and its zone's number. By default it is the layer's.</source>
  <translation>Chaque SCR porte ce nom et le numéro de sa zone. Par défaut, c’est celui de la couche.</translation>
</message>
<message><location filename="../algorithms/zones/zones.py"/>
  <source>Unit of the grids</source>
  <translation>Unité des projections</translation>
</message>
<message><location filename="../algorithms/zones/zones.py"/>
  <source>What the polygons are called in the report and in messages. By default, the field “name”.</source>
  <translation>Le nom des polygones dans le rapport et les messages. Par défaut, le champ « name ».</translation>
</message>
<message><location filename="../algorithms/zones/zones.py"/>
  <source>A feature for each zone, with its CRS, its parameters and its figures.</source>
  <translation>Une entité par zone, avec son SCR, ses paramètres et ses chiffres.</translation>
</message>
<message><location filename="../algorithms/zones/zones.py"/>
  <source>The polygons, or their cells, with the field “zone”.</source>
  <translation>Les polygones, ou leurs mailles, avec le champ « zone ».</translation>
</message>
<message><location filename="../algorithms/zones/zones.py"/>
  <source>Folder of CRS files</source>
  <translation>Dossier des fichiers de SCR</translation>
</message>
<message><location filename="../algorithms/zones/zones.py"/>
  <source>A .wkt and a .prj file for each zone.</source>
  <translation>Un fichier .wkt et un fichier .prj par zone.</translation>
</message>
<message><location filename="../algorithms/zones/zones.py"/>
  <source>A field of fixed zones leaves no choice. Set the number to 0, and clear the cell size.</source>
  <translation>Un champ de zones imposées ne laisse aucun choix. Mettez le nombre à 0, et effacez la taille des mailles.</translation>
</message>
<message><location filename="../algorithms/zones/zones.py"/>
  <source>There are no weights, so the goal for the weight is not used. Give towns, for example.</source>
  <translation>Il n’y a pas de poids : l’objectif pour le poids ne sert donc pas. Donnez par exemple des localités.</translation>
</message>
<message><location filename="../algorithms/zones/zones.py"/>
  <source>{name} zone {number}</source>
  <translation>{name} zone {number}</translation>
</message>
<message><location filename="../algorithms/zones/zones.py"/>
  <source>No heights are given, so the zones match distances on the ellipsoid, not the ground.</source>
  <translation>Aucune hauteur n’est donnée : les zones respectent donc les distances sur l’ellipsoïde, et non au sol.</translation>
</message>
<message><location filename="../algorithms/zones/zones.py"/>
  <source>The folder also holds zones of another system: {names}. Remove them.</source>
  <translation>Le dossier contient aussi des zones d’un autre système : {names}. Supprimez-les.</translation>
</message>
<message><location filename="../geodesy/area/area.py"/>
  <source>The area is empty.</source>
  <translation>La zone est vide.</translation>
</message>
<message><location filename="../geodesy/area/area.py"/>
  <source>The polygons enclose no area that has any weight.</source>
  <translation>Les polygones ne délimitent aucune surface de poids non nul.</translation>
</message>
<message><location filename="../geodesy/area/area.py"/>
  <source>The area reaches {reach:.0f}° of arc from its centre, at longitude {longitude:.1f}°, latitude {latitude:.1f}°; the limit is {limit}°. Leave out its far parts, or treat them separately.</source>
  <translation>La zone s’étend jusqu’à {reach:.0f}° d’arc de son centre, à la longitude {longitude:.1f}° et à la latitude {latitude:.1f}° ; la limite est de {limit}°. Écartez ses parties éloignées, ou traitez-les séparément.</translation>
</message>
<message><location filename="../geodesy/area/area.py"/>
  <source>Weights must be finite numbers, one for each part, none negative and not all zero.</source>
  <translation>Les poids doivent être des nombres finis, un par partie, positifs ou nuls et non tous nuls.</translation>
</message>
<message><location filename="../geodesy/area/edges.py"/>
  <source>The area has over {limit} million vertices. Simplify or dissolve it first.</source>
  <translation>La zone compte plus de {limit} millions de sommets. Simplifiez-la ou regroupez ses entités d’abord.</translation>
</message>
<message><location filename="../geodesy/area/edges.py"/>
  <source>({x}, {y}) is not a longitude and latitude in degrees. If the coordinates are projected, assign the layer its right CRS.</source>
  <translation>({x}, {y}) n’est pas un couple longitude, latitude en degrés. Si les coordonnées sont projetées, assignez le bon SCR à la couche.</translation>
</message>
<message><location filename="../geodesy/area/edges.py"/>
  <source>A ring must be a list of at least three (longitude, latitude) pairs.</source>
  <translation>Un anneau doit être une liste d’au moins trois couples (longitude, latitude).</translation>
</message>
<message><location filename="../geodesy/area/site.py"/>
  <source>Two points lie at the same place with different heights. Keep one of them.</source>
  <translation>Deux points sont confondus mais de hauteurs différentes. N’en gardez qu’un.</translation>
</message>
<message><location filename="../geodesy/area/site.py"/>
  <source>The terrain model covers none of the towns, or of the polygons that have a weight.</source>
  <translation>Le MNT ne couvre aucune des localités, ou aucun des polygones de poids non nul.</translation>
</message>
<message><location filename="../geodesy/area/site.py"/>
  <source>Towns set the weights inside polygons. To weight points, use a weight field.</source>
  <translation>Les localités fixent les poids à l’intérieur de polygones. Pour pondérer des points, utilisez un champ de pondération.</translation>
</message>
<message><location filename="../geodesy/area/site.py"/>
  <source>A town's weight must be a number, 0 or more.</source>
  <translation>Le poids d’une localité doit être un nombre positif ou nul.</translation>
</message>
<message><location filename="../geodesy/area/site.py"/>
  <source>No town with any weight lies inside the area. Check the layers and their CRSs.</source>
  <translation>Aucune localité de poids non nul ne se trouve dans la zone. Vérifiez les couches et leurs SCR.</translation>
</message>
<message><location filename="../geodesy/area/site.py"/>
  <source>The terrain model has no height for {share}% of the area. The figures leave that part out.</source>
  <translation>Le MNT ne donne pas de hauteur sur {share} % de la zone. Cette partie est exclue des statistiques.</translation>
</message>
<message><location filename="../geodesy/area/site.py"/>
  <source>Towns left out for lying outside the area: {count}, with {share}% of the weight.</source>
  <translation>Localités écartées car hors de la zone : {count}, soit {share} % du poids.</translation>
</message>
<message><location filename="../geodesy/area/site.py"/>
  <source>The terrain model does not cover the area. Check its extent and its CRS.</source>
  <translation>Le MNT ne couvre pas la zone. Vérifiez son emprise et son SCR.</translation>
</message>
<message><location filename="../geodesy/area/site.py"/>
  <source>A height of {height:.0f} m is not on Earth. Check the height unit, and the terrain's no-data value.</source>
  <translation>Une hauteur de {height:.0f} m n’existe pas sur Terre. Vérifiez l’unité des hauteurs et la valeur NoData du MNT.</translation>
</message>
<message><location filename="../geodesy/area/surroundings.py"/>
  <source>The figures hold at the points only: the grid ends within {distance:g} m of them. Give polygons, or lines with a corridor width, or lower the order.</source>
  <translation>Les résultats ne valent qu’aux points : la projection s’arrête à moins de {distance:g} m de ceux-ci. Donnez des polygones, ou des lignes avec une largeur de corridor, ou baissez l’ordre.</translation>
</message>
<message><location filename="../geodesy/area/surroundings.py"/>
  <source>The figures hold at the points only: {distance:g} m from them the scale error reaches {around:.0f} ppm, against {own:.1f} ppm on them. Give polygons, or lines with a corridor width, or lower the order.</source>
  <translation>Les résultats ne valent qu’aux points : à {distance:g} m de ceux-ci, l’altération linéaire atteint {around:.0f} ppm, contre {own:.1f} ppm sur les points. Donnez des polygones, ou des lignes avec une largeur de corridor, ou baissez l’ordre.</translation>
</message>
<message><location filename="../geodesy/crs/base_operations.py"/>
  <source>The method {method} has no scale factor.</source>
  <translation>La méthode {method} n’a pas de facteur d’échelle.</translation>
</message>
<message><location filename="../geodesy/crs/coefficients.py"/>
  <source>There are no coefficients. Give one on each line: its real part, then its imaginary part.</source>
  <translation>Il n’y a aucun coefficient. Indiquez-en un par ligne : sa partie réelle, puis sa partie imaginaire.</translation>
</message>
<message><location filename="../geodesy/crs/coefficients.py"/>
  <source>A free-form grid, or one whose report has c[0], is defined by its CRS text and not by coefficients. Copy the WKT at the end of the report into a .wkt file, and give that file to “Save as a user CRS”.</source>
  <translation>Une projection de forme libre, ou dont le rapport donne c[0], est définie par le texte de son SCR et non par des coefficients. Copiez le WKT de la fin du rapport dans un fichier .wkt, et donnez ce fichier à « Enregistrer comme SCR utilisateur ».</translation>
</message>
<message><location filename="../geodesy/crs/coefficients.py"/>
  <source>The text holds an inverse series. Give only the forward coefficients, B1, B2, ….</source>
  <translation>Le texte contient une série inverse. Ne donnez que les coefficients directs, B1, B2, ….</translation>
</message>
<message><location filename="../geodesy/crs/coefficients.py"/>
  <source>The commas may mark decimals or part the numbers. Write the numbers with decimal points.</source>
  <translation>Les virgules peuvent marquer les décimales ou séparer les nombres. Écrivez les nombres avec un point décimal.</translation>
</message>
<message><location filename="../geodesy/crs/coefficients.py"/>
  <source>Line {row} seems to have spaces inside a number. Remove them.</source>
  <translation>La ligne {row} semble contenir des espaces à l’intérieur d’un nombre. Supprimez-les.</translation>
</message>
<message><location filename="../geodesy/crs/coefficients.py"/>
  <source>Line {row}, “{text}”, is not a coefficient. Write it like 0.2492 0.0034, or B2 = 0.2492 + 0.0034i.</source>
  <translation>La ligne {row}, « {text} », n’est pas un coefficient. Écrivez par exemple 0.2492 0.0034, ou B2 = 0.2492 + 0.0034i.</translation>
</message>
<message><location filename="../geodesy/crs/coefficients.py"/>
  <source>It is not clear which numbers are powers. Give every line a real and an imaginary part, even if it is 0, and either all lines or none a power.</source>
  <translation>Impossible de savoir quels nombres sont des puissances. Donnez à chaque ligne une partie réelle et une partie imaginaire, même nulle, et une puissance à toutes les lignes ou à aucune.</translation>
</message>
<message><location filename="../geodesy/crs/coefficients.py"/>
  <source>Two coefficients have the same power. Give each power once.</source>
  <translation>Deux coefficients ont la même puissance. Ne donnez chaque puissance qu’une fois.</translation>
</message>
<message><location filename="../geodesy/crs/coefficients.py"/>
  <source>The coefficients must start with the first power, which cannot be zero. Give the constant term as the false easting and northing.</source>
  <translation>Les coefficients doivent commencer par celui de la puissance 1, qui ne peut pas être nul. Donnez le terme constant sous forme de constantes Est et Nord.</translation>
</message>
<message><location filename="../geodesy/crs/coefficients.py"/>
  <source>There are too many coefficients: the highest order is {limit}.</source>
  <translation>Il y a trop de coefficients : l’ordre maximal est {limit}.</translation>
</message>
<message><location filename="../geodesy/crs/datum.py"/>
  <source>“{name}” is not a CRS with a geodetic datum, written as WKT2.</source>
  <translation>« {name} » n’est pas un SCR doté d’un système géodésique et écrit en WKT2.</translation>
</message>
<message><location filename="../geodesy/crs/definition.py"/>
  <source>Longitude of origin</source>
  <translation>Longitude d’origine</translation>
</message>
<message><location filename="../geodesy/crs/definition.py"/>
  <source>Azimuth</source>
  <translation>Azimut</translation>
</message>
<message><location filename="../geodesy/crs/definition.py"/>
  <source>A (per m²)</source>
  <translation>A (par m²)</translation>
</message>
<message><location filename="../geodesy/crs/definition.py"/>
  <source>B (per m²)</source>
  <translation>B (par m²)</translation>
</message>
<message><location filename="../geodesy/crs/definition.py"/>
  <source>Coefficients</source>
  <translation>Coefficients</translation>
</message>
<message><location filename="../geodesy/crs/definition.py"/>
  <source>Skew angle</source>
  <translation>Angle d’obliquité</translation>
</message>
<message><location filename="../geodesy/crs/definition.py"/>
  <source>Polynomial's centre y0 (m)</source>
  <translation>Centre y0 du polynôme (m)</translation>
</message>
<message><location filename="../geodesy/crs/definition.py"/>
  <source>Valid range</source>
  <translation>Domaine de validité</translation>
</message>
<message><location filename="../geodesy/crs/definition.py"/>
  <source>The scale factor must be positive, not {value}.</source>
  <translation>Le facteur d’échelle doit être positif (valeur donnée : {value}).</translation>
</message>
<message><location filename="../geodesy/crs/definition.py"/>
  <source>The origin is at longitude {longitude:.9f}° from Greenwich and latitude {latitude:.9f}°, on {datum}. There the scale factor is {scale:.9f} and the convergence {convergence:.6f}° (grid bearing = azimuth − convergence).</source>
  <translation>L’origine est à la longitude {longitude:.9f}° de Greenwich et à la latitude {latitude:.9f}°, sur {datum}. Le module linéaire y vaut {scale:.9f} et la convergence {convergence:.6f}° (gisement = azimut − convergence).</translation>
</message>
<message><location filename="../geodesy/crs/definition.py"/>
  <source>{origin} The CRS is valid in a rectangle about {length:.0f} km by {width:.0f} km.</source>
  <translation>{origin} Le SCR est valide dans un rectangle d’environ {length:.0f} km sur {width:.0f} km.</translation>
</message>
<message><location filename="../geodesy/crs/definition.py"/>
  <source>The scale factor at the origin is {scale:.6g}, far from 1. Check the numbers and the latitude.</source>
  <translation>Le module linéaire à l’origine vaut {scale:.6g}, loin de 1. Vérifiez les valeurs et la latitude.</translation>
</message>
<message><location filename="../geodesy/crs/definition.py"/>
  <source>The datum has its own prime meridian, but the longitude of origin is counted from Greenwich.</source>
  <translation>Le système géodésique a son propre méridien d’origine, mais la longitude d’origine est comptée depuis Greenwich.</translation>
</message>
<message><location filename="../geodesy/crs/definition.py"/>
  <source>The central line runs due east at longitude {longitude:.4f}°. PROJ miscalculates this projection in a strip a metre wide along that meridian: do not use the CRS across it.</source>
  <translation>La ligne centrale est orientée plein est à la longitude {longitude:.4f}°. PROJ calcule mal cette projection dans une bande d’un mètre de large le long de ce méridien : n’utilisez pas le SCR de part et d’autre de celui-ci.</translation>
</message>
<message><location filename="../geodesy/crs/definition.py"/>
  <source>“{label}” is far too large.</source>
  <translation>La valeur de « {label} » est beaucoup trop grande.</translation>
</message>
<message><location filename="../geodesy/crs/definition.py"/>
  <source>This method needs A or B, or both.</source>
  <translation>Cette méthode nécessite A, B ou les deux.</translation>
</message>
<message><location filename="../geodesy/crs/definition.py"/>
  <source>PROJ loses accuracy on an oblique Mercator that runs within 0.05° of due east, unless both the azimuth and the skew angle are exactly 90°. Check them.</source>
  <translation>PROJ perd en précision sur une Mercator oblique orientée à moins de 0.05° du plein est, sauf si l’azimut et l’angle d’obliquité valent tous deux exactement 90°. Vérifiez-les.</translation>
</message>
<message><location filename="../geodesy/crs/definition.py"/>
  <source>“{label}” does not belong to this method. Clear it, or choose another method.</source>
  <translation>Le paramètre « {label} » n’appartient pas à cette méthode. Effacez-le, ou choisissez une autre méthode.</translation>
</message>
<message><location filename="../geodesy/crs/definition.py"/>
  <source>{label}: {reason}</source>
  <translation>{label} : {reason}</translation>
</message>
<message><location filename="../geodesy/crs/definition.py"/>
  <source>It needs five numbers parted by semicolons. Copy it from a design's report, or clear it.</source>
  <translation>Il faut cinq nombres séparés par des points-virgules. Copiez-les du rapport de la projection, ou effacez le champ.</translation>
</message>
<message><location filename="../geodesy/crs/height_axis.py"/>
  <source>The data says that its heights are in {stated}, but they are read as {chosen}, as you chose.</source>
  <translation>Les données déclarent des hauteurs en {stated}, mais elles sont lues en {chosen}, selon votre choix.</translation>
</message>
<message><location filename="../geodesy/crs/height_axis.py"/>
  <source>The heights state no unit and are read as metres, but the coordinates or their CRS are not in metres. Choose the unit of heights: 1,000 feet taken for metres is 109 ppm.</source>
  <translation>Les hauteurs ne déclarent aucune unité et sont lues en mètres, alors que les coordonnées ou leur SCR ne sont pas en mètres. Choisissez l’unité des hauteurs : 1 000 pieds pris pour des mètres font 109 ppm.</translation>
</message>
<message><location filename="../geodesy/crs/pipeline.py"/>
  <source>A pipeline with steps must start with +proj=pipeline.</source>
  <translation>Un pipeline à étapes doit commencer par +proj=pipeline.</translation>
</message>
<message><location filename="../geodesy/crs/pipeline.py"/>
  <source>The pipeline has no +step.</source>
  <translation>Le pipeline n’a aucun +step.</translation>
</message>
<message><location filename="../geodesy/crs/pipeline.py"/>
  <source>With its shared parameters in every step, the pipeline is over the limit of 1 MB.</source>
  <translation>Avec ses paramètres communs reportés dans chaque étape, le pipeline dépasse la limite de 1 Mo.</translation>
</message>
<message><location filename="../geodesy/crs/pipeline.py"/>
  <source>Each step of a pipeline needs +proj=, followed by the name of an operation.</source>
  <translation>Chaque étape d’un pipeline doit comporter +proj=, suivi du nom d’une opération.</translation>
</message>
<message><location filename="../geodesy/crs/reading.py"/>
  <source>The CRS lacks the parameter “{name}”.</source>
  <translation>Il manque au SCR le paramètre « {name} ».</translation>
</message>
<message><location filename="../geodesy/crs/steps.py"/>
  <source>A free-form projection needs its grid file. Take the CRS or pipeline of its design.</source>
  <translation>Une projection de forme libre exige son fichier de grille. Prenez le SCR ou le pipeline issu de sa conception.</translation>
</message>
<message><location filename="../geodesy/crs/text.py"/>
  <source>The text is longer than the limit of 1 MB. Check that it is the right text or file.</source>
  <translation>Le texte dépasse la limite de 1 Mo. Vérifiez qu’il s’agit du bon texte ou du bon fichier.</translation>
</message>
<message><location filename="../geodesy/crs/text.py"/>
  <source>“{text}” stands where a number is needed.</source>
  <translation>« {text} » figure là où un nombre est attendu.</translation>
</message>
<message><location filename="../geodesy/crs/wkt.py"/>
  <source>The WKT's {parent} has no {child}.</source>
  <translation>L’élément {parent} du WKT n’a pas de {child}.</translation>
</message>
<message><location filename="../geodesy/crs/wkt.py"/>
  <source>The text is not complete WKT. Copy all of it, up to the last bracket.</source>
  <translation>Le texte n’est pas un WKT complet. Copiez-le en entier, jusqu’au dernier crochet.</translation>
</message>
<message><location filename="../geodesy/crs/wkt.py"/>
  <source>The text is not valid WKT near “{text}”.</source>
  <translation>Le texte n’est pas un WKT valide près de « {text} ».</translation>
</message>
<message><location filename="../geodesy/crs/writing.py"/>
  <source>The projection is not on the ellipsoid of the datum “{name}”.</source>
  <translation>La projection n’est pas définie sur l’ellipsoïde du système « {name} ».</translation>
</message>
<message><location filename="../geodesy/delivery/forms.py"/>
  <source>The axes of this CRS are a mirror image of easting and northing, which no standard projection and no NTv2 file can give. Export a CRS whose x and y are exchanged.</source>
  <translation>Les axes de ce SCR sont l’image en miroir de l’est et du nord, ce qu’aucune projection classique ni aucun fichier NTv2 ne peut donner. Exportez un SCR dont x et y sont permutés.</translation>
</message>
<message><location filename="../geodesy/delivery/forms.py"/>
  <source>An NTv2 file cannot serve within 1° of a pole, and a standard projection alone misses by {miss:,.10g} mm. Ask for that accuracy, or give an area that keeps clear of the pole.</source>
  <translation>Un fichier NTv2 ne peut pas servir à moins de 1° d’un pôle, et une projection classique seule s’écarte de {miss:,.10g} mm. Demandez cette précision, ou indiquez une zone à l’écart du pôle.</translation>
</message>
<message><location filename="../geodesy/delivery/forms.py"/>
  <source>An NTv2 file cannot reach {asked:g} mm over this area within the limit of 10 million nodes. Ask for {possible:,.10g} mm or more, or give a smaller area, such as the land or the route itself.</source>
  <translation>Un fichier NTv2 ne peut pas atteindre {asked:g} mm sur cette zone dans la limite de 10 millions de nœuds. Demandez {possible:,.10g} mm ou plus, ou indiquez une zone plus petite, comme les terres ou le tracé lui-même.</translation>
</message>
<message><location filename="../geodesy/delivery/free_form_file.py"/>
  <source>The CRS asks for a grid file that is over the limit of 10 million nodes.</source>
  <translation>Le SCR demande un fichier de grille qui dépasse la limite de 10 millions de nœuds.</translation>
</message>
<message><location filename="../geodesy/delivery/free_form_plan.py"/>
  <source>A grid file cannot serve within 1° of a pole. Use the polynomial family there.</source>
  <translation>Un fichier de grille ne peut pas servir à moins de 1° d’un pôle. Utilisez-y la famille polynomiale.</translation>
</message>
<message><location filename="../geodesy/delivery/free_form_plan.py"/>
  <source>No grid file can carry this free-form grid. Use the polynomial family, or a smaller area.</source>
  <translation>Aucun fichier de grille ne peut porter cette projection de forme libre. Utilisez la famille polynomiale, ou une zone plus petite.</translation>
</message>
<message><location filename="../geodesy/delivery/free_form_plan.py"/>
  <source>The grid file of this free-form grid cannot reach {asked:g} mm within the limit of 10 million nodes. Ask for an accuracy of {possible:,.10g} mm or more, give a smaller area, or use the polynomial family, which needs no file.</source>
  <translation>Le fichier de grille de cette projection de forme libre ne peut pas atteindre {asked:g} mm dans la limite de 10 millions de nœuds. Demandez une précision de {possible:,.10g} mm ou plus, donnez une zone plus petite, ou utilisez la famille polynomiale, qui n’exige aucun fichier.</translation>
</message>
<message><location filename="../geodesy/delivery/shift_file.py"/>
  <source>The area comes so near the edge of the CRS's range that an NTv2 file around it would leave that range. Give the land or the route itself as the area, or a smaller extent.</source>
  <translation>La zone est si près du bord du domaine de validité du SCR qu’un fichier NTv2 autour d’elle en sortirait. Indiquez comme zone les terres ou le tracé lui-même, ou une emprise plus petite.</translation>
</message>
<message><location filename="../geodesy/delivery/wanted.py"/>
  <source>The whole area lies outside the range of the CRS. Check the area and its own CRS.</source>
  <translation>Toute la zone est hors du domaine de validité du SCR. Vérifiez la zone et son propre SCR.</translation>
</message>
<message><location filename="../geodesy/delivery/wanted.py"/>
  <source>The CRS folds or gives no coordinates in part of the area, starting at longitude {longitude:.3f}°, latitude {latitude:.3f}°. It can be exported for about {share}% of the area. Give the land or the route itself as the area, or a smaller extent.</source>
  <translation>Le SCR se replie ou ne donne pas de coordonnées dans une partie de la zone, à partir de la longitude {longitude:.3f}°, latitude {latitude:.3f}°. Il peut être exporté pour environ {share} % de la zone. Indiquez comme zone les terres ou le tracé lui-même, ou une emprise plus petite.</translation>
</message>
<message><location filename="../geodesy/design/criteria/balanced.py"/>
  <source>Balanced</source>
  <translation>Équilibré</translation>
</message>
<message><location filename="../geodesy/design/criteria/balanced.py"/>
  <source>Balanced: the least RMS error that keeps the largest within 10% of the least it can be.</source>
  <translation>Équilibré : la plus faible EMQ qui maintienne le maximum à moins de 10 % de sa plus petite valeur possible.</translation>
</message>
<message><location filename="../geodesy/design/criteria/coverage.py"/>
  <source>Coverage</source>
  <translation>Couverture</translation>
</message>
<message><location filename="../geodesy/design/criteria/coverage.py"/>
  <source>Coverage: as much of the weight as can be lies within the tolerance, whatever the rest.</source>
  <translation>Couverture : la plus grande part possible du poids est dans la tolérance, quoi qu’il en soit du reste.</translation>
</message>
<message><location filename="../geodesy/design/criteria/coverage.py"/>
  <source>Coverage gives up the ground that it cannot bring within the tolerance: the scale error there reaches {peak:.1f} ppm. The balanced criterion keeps the maximum in check.</source>
  <translation>Le critère de couverture sacrifie le terrain qu’il ne peut pas placer dans la tolérance : l’altération linéaire y atteint {peak:.1f} ppm. Le critère équilibré limite le maximum.</translation>
</message>
<message><location filename="../geodesy/design/criteria/least_squares.py"/>
  <source>Least squares</source>
  <translation>Moindres carrés</translation>
</message>
<message><location filename="../geodesy/design/criteria/least_squares.py"/>
  <source>Least squares: the least RMS error, whatever the largest.</source>
  <translation>Moindres carrés : la plus faible EMQ, quel que soit le maximum.</translation>
</message>
<message><location filename="../geodesy/design/criteria/least_squares.py"/>
  <source>Least squares gives up whatever has little area or weight: the RMS is {rms:.1f} ppm, but the maximum is {peak:.1f} ppm. The balanced criterion keeps the maximum in check.</source>
  <translation>Les moindres carrés sacrifient ce qui a peu de superficie ou de poids : l’EMQ est de {rms:.1f} ppm, mais le maximum de {peak:.1f} ppm. Le critère équilibré limite le maximum.</translation>
</message>
<message><location filename="../geodesy/design/criteria/minimax.py"/>
  <source>Minimax</source>
  <translation>Minimax</translation>
</message>
<message><location filename="../geodesy/design/criteria/minimax.py"/>
  <source>Minimax: the largest error is as small as it can be.</source>
  <translation>Minimax : l’altération maximale est aussi faible que possible.</translation>
</message>
<message><location filename="../geodesy/design/designer.py"/>
  <source>The figures hold at the given points only, of which there are {count}. Between them the scale error may be larger; a polygon covers that.</source>
  <translation>Les résultats ne valent qu’aux points donnés, au nombre de {count}. Entre eux, l’altération linéaire peut être plus forte ; un polygone en tiendrait compte.</translation>
</message>
<message><location filename="../geodesy/design/designer.py"/>
  <source>No order meets the tolerance of {tolerance} ppm everywhere. Gains level off at order {order}.</source>
  <translation>Aucun ordre ne respecte partout la tolérance de {tolerance} ppm. Le gain plafonne à l’ordre {order}.</translation>
</message>
<message><location filename="../geodesy/design/designer.py"/>
  <source>Only {share}% of the weight is within {tolerance} ppm. The coverage criterion would bring {better}% within it, with a largest error of {peak:.0f} ppm.</source>
  <translation>Seuls {share} % du poids sont sous {tolerance} ppm. Le critère de couverture en placerait {better} %, avec une altération maximale de {peak:.0f} ppm.</translation>
</message>
<message><location filename="../geodesy/design/designer.py"/>
  <source>Only {share}% of the area is within {tolerance} ppm. The coverage criterion would bring {better}% within it, with a largest error of {peak:.0f} ppm.</source>
  <translation>Seuls {share} % de la zone sont sous {tolerance} ppm. Le critère de couverture en placerait {better} %, avec une altération maximale de {peak:.0f} ppm.</translation>
</message>
<message><location filename="../geodesy/design/designer.py"/>
  <source>This family cannot cover the area: it is too wide, too near a pole, or too far from the origin given. Use the polynomial or the stereographic family, or leave the origin empty.</source>
  <translation>Cette famille ne peut pas couvrir la zone, trop étendue, trop proche d’un pôle ou trop éloignée de l’origine indiquée. Utilisez la famille polynomiale ou stéréographique, ou laissez l’origine vide.</translation>
</message>
<message><location filename="../geodesy/design/file_figures.py"/>
  <source>At 1 mm the grid file would exceed the limit of 10 million nodes, so its accuracy is {accuracy:g} mm.</source>
  <translation>À 1 mm, le fichier de grille dépasserait la limite de 10 millions de nœuds : sa précision est donc de {accuracy:g} mm.</translation>
</message>
<message><location filename="../geodesy/design/file_figures.py"/>
  <source>The grid file adds {added:.0f} ppm to the largest scale error of short lines. Ask for a finer accuracy.</source>
  <translation>Le fichier de grille ajoute {added:.0f} ppm à la plus grande altération linéaire des lignes courtes. Demandez une précision plus fine.</translation>
</message>
<message><location filename="../geodesy/design/free_form_family.py"/>
  <source>A free-form grid cannot serve an area at or near a pole, because its grid file follows meridians and parallels. Use the polynomial or the stereographic family.</source>
  <translation>Une projection de forme libre ne peut pas servir une zone au pôle ou près du pôle, car son fichier de grille suit les méridiens et les parallèles. Utilisez la famille polynomiale ou stéréographique.</translation>
</message>
<message><location filename="../geodesy/design/free_form_family.py"/>
  <source>No grid keeps the chord correction under {bound}″/km over this area. Give a higher bound: the polynomial of order 6 has {usual:.2f}″/km.</source>
  <translation>Aucune projection ne maintient la réduction à la corde sous {bound}″/km sur cette zone. Donnez une borne plus élevée : le polynôme d’ordre 6 a {usual:.2f}″/km.</translation>
</message>
<message><location filename="../geodesy/design/free_form_family.py"/>
  <source>A free-form grid would fold near this area. Use the polynomial family, or a smaller area.</source>
  <translation>Une projection de forme libre se replierait près de cette zone. Utilisez la famille polynomiale, ou une zone plus petite.</translation>
</message>
<message><location filename="../geodesy/design/free_form_family.py"/>
  <source>The origin ({longitude}°, {latitude}°) lies too far from the area for a free-form grid. Move it nearer, or leave it empty.</source>
  <translation>L’origine ({longitude}°, {latitude}°) est trop loin de la zone pour une projection de forme libre. Rapprochez-la, ou laissez-la vide.</translation>
</message>
<message><location filename="../geodesy/design/options.py"/>
  <source>The order must be from 2 to {limit}, or 0 for automatic; not {order}.</source>
  <translation>L’ordre doit être compris entre 2 et {limit}, ou valoir 0 pour un choix automatique, et non {order}.</translation>
</message>
<message><location filename="../geodesy/design/options.py"/>
  <source>The area's weight must be from 0 to 100%, not {value}.</source>
  <translation>Le poids de la superficie doit être compris entre 0 et 100 %, et non valoir {value}.</translation>
</message>
<message><location filename="../geodesy/design/options.py"/>
  <source>The largest chord correction must be above 0″/km, not {value}.</source>
  <translation>La plus grande réduction à la corde doit dépasser 0″/km, et non valoir {value}.</translation>
</message>
<message><location filename="../geodesy/design/options.py"/>
  <source>The grid file's accuracy must be above 0 mm, not {value}.</source>
  <translation>La précision du fichier de grille doit être supérieure à 0 mm, et non {value}.</translation>
</message>
<message><location filename="../geodesy/design/options.py"/>
  <source>The angle {value}° must lie within ±{limit}°.</source>
  <translation>L’angle {value}° ne doit pas dépasser ±{limit}°.</translation>
</message>
<message><location filename="../geodesy/design/options.py"/>
  <source>A false origin of {value} is too large to keep millimetres.</source>
  <translation>Une constante d’origine de {value} est trop grande pour conserver le millimètre.</translation>
</message>
<message><location filename="../geodesy/design/options.py"/>
  <source>A conventional design is a transverse Mercator, a Lambert or an oblique Mercator. Choose one of these or the best standard projection, or turn the conventions off.</source>
  <translation>Les conventions n’admettent que la Mercator transverse, la Lambert et la Mercator oblique. Choisissez l’une d’elles ou la meilleure projection classique, ou désactivez les conventions.</translation>
</message>
<message><location filename="../geodesy/design/options.py"/>
  <source>A conventional design cannot be turned: grid north is true north at its origin. Clear the convergence, or turn the conventions off.</source>
  <translation>Une projection qui respecte les conventions ne peut pas être tournée : à son origine, son nord est le nord géographique. Effacez la convergence, ou désactivez les conventions.</translation>
</message>
<message><location filename="../geodesy/design/options.py"/>
  <source>A polynomial has no scale factor to hold. Clear it, or choose another family.</source>
  <translation>Un polynôme n’a pas de facteur d’échelle à fixer. Effacez-le, ou choisissez une autre famille.</translation>
</message>
<message><location filename="../geodesy/design/options.py"/>
  <source>A free-form grid has no scale factor to hold. Clear it, or choose another family.</source>
  <translation>Une projection de forme libre n’a pas de facteur d’échelle à fixer. Effacez-le, ou choisissez une autre famille.</translation>
</message>
<message><location filename="../geodesy/design/options.py"/>
  <source>The scale factor must be from 0.9 to 1.1, such as 1.000045; not {value}.</source>
  <translation>Le facteur d’échelle doit être compris entre 0.9 et 1.1, par exemple 1.000045, et non valoir {value}.</translation>
</message>
<message><location filename="../geodesy/design/options.py"/>
  <source>Only the oblique Mercator, Laborde's projection and the cubic have an azimuth to hold. Choose one, or clear the azimuth.</source>
  <translation>Seules la Mercator oblique, la projection de Laborde et la cubique ont un azimut à fixer. Choisissez l’une d’elles, ou effacez l’azimut.</translation>
</message>
<message><location filename="../geodesy/design/options.py"/>
  <source>Holding A at zero sets the azimuth to 45°. Give only one of the two.</source>
  <translation>Fixer A à zéro impose un azimut de 45°. N’indiquez que l’un des deux.</translation>
</message>
<message><location filename="../geodesy/design/options.py"/>
  <source>PROJ loses accuracy on an oblique Mercator that runs within 0.05° of due east. Hold an azimuth of exactly 90°, or use Lambert's projection.</source>
  <translation>PROJ perd en précision sur une Mercator oblique orientée à moins de 0.05° du plein est. Imposez un azimut d’exactement 90°, ou utilisez la projection de Lambert.</translation>
</message>
<message><location filename="../geodesy/design/options.py"/>
  <source>Only a standard projection or Laborde's can be rounded. Choose one, or turn rounding off.</source>
  <translation>Seule une projection classique ou celle de Laborde peut être arrondie. Choisissez-en une, ou désactivez l’arrondi.</translation>
</message>
<message><location filename="../geodesy/design/options.py"/>
  <source>Only the cubic family has an A to hold at zero. Choose it, or turn that off.</source>
  <translation>Seule la famille cubique a un A à fixer à zéro. Choisissez-la, ou décochez cette option.</translation>
</message>
<message><location filename="../geodesy/design/options.py"/>
  <source>Only the free-form family has a bound on the chord correction. Choose it, or clear the bound.</source>
  <translation>Seule la famille de forme libre a une borne sur la réduction à la corde. Choisissez-la, ou effacez la borne.</translation>
</message>
<message><location filename="../geodesy/design/options.py"/>
  <source>Only the free-form family has a grid file. Choose it, or clear the file's accuracy.</source>
  <translation>Seule la famille de forme libre a un fichier de grille. Choisissez-la, ou effacez la précision du fichier.</translation>
</message>
<message><location filename="../geodesy/design/options.py"/>
  <source>Only the polynomial family has a choice of base. Leave the base automatic.</source>
  <translation>Seule la famille polynomiale offre le choix de la base. Laissez la base en automatique.</translation>
</message>
<message><location filename="../geodesy/design/options.py"/>
  <source>Transverse Mercator and the stereographic cannot be turned: their convergence follows from the origin. Clear the convergence, or choose another family.</source>
  <translation>La Mercator transverse et la stéréographique ne peuvent pas être tournées : leur convergence découle de l’origine. Effacez la convergence, ou choisissez une autre famille.</translation>
</message>
<message><location filename="../geodesy/design/options.py"/>
  <source>Lambert's projection is turned by moving its central meridian. Give either the longitude of origin or the convergence.</source>
  <translation>On tourne la projection de Lambert en déplaçant son méridien central. Indiquez soit la longitude d’origine, soit la convergence.</translation>
</message>
<message><location filename="../geodesy/design/polynomial_family.py"/>
  <source>Every polynomial folds near the area, or PROJ cannot invert it there. Use the other base, another family or a smaller area.</source>
  <translation>Tous les polynômes se replient près de la zone, ou PROJ ne peut pas les y inverser. Utilisez l’autre base, une autre famille ou une zone plus petite.</translation>
</message>
<message><location filename="../geodesy/design/polynomial_family.py"/>
  <source>The origin ({longitude}°, {latitude}°) lies too far from the area for a polynomial grid. Move it nearer, or leave it empty.</source>
  <translation>L’origine ({longitude}°, {latitude}°) est trop éloignée de la zone pour une projection polynomiale. Rapprochez-la, ou laissez-la vide.</translation>
</message>
<message><location filename="../geodesy/design/polynomial_family.py"/>
  <source>The area lies too near a pole for the Mercator base. Use the stereographic.</source>
  <translation>La zone est trop proche d’un pôle pour la base de Mercator. Utilisez la stéréographique.</translation>
</message>
<message><location filename="../geodesy/design/shape_placement.py"/>
  <source>This oblique Mercator runs due east at longitude {longitude:.2f}°, in or beside the area, and PROJ miscalculates it along that meridian. Clear the convergence, and clear the azimuth or hold it at exactly 90°; or use Lambert's projection.</source>
  <translation>Cette Mercator oblique est orientée plein est à la longitude {longitude:.2f}°, dans la zone ou à côté, et PROJ la calcule mal le long de ce méridien. Effacez la convergence, et effacez l’azimut ou imposez exactement 90° ; ou utilisez la projection de Lambert.</translation>
</message>
<message><location filename="../geodesy/design/shape_placement.py"/>
  <source>Lambert's projection cannot be turned by {angle}° at this latitude. Use the oblique Mercator.</source>
  <translation>La projection de Lambert ne peut pas être tournée de {angle}° à cette latitude. Utilisez la Mercator oblique.</translation>
</message>
<message><location filename="../geodesy/distortion/footprint.py"/>
  <source>The raster lies outside the range in which the target CRS is valid, or nearly all of it does. Check the raster's CRS, or clip the raster to the area that the target is made for.</source>
  <translation>Le raster est entièrement, ou presque, hors du domaine de validité du SCR cible. Vérifiez le SCR du raster, ou découpez-le selon la zone pour laquelle le SCR cible est conçu.</translation>
</message>
<message><location filename="../geodesy/distortion/footprint.py"/>
  <source>The result would have {count:,.0f} million pixels, and the limit is 2,000 million. Use larger pixels, or clip the raster.</source>
  <translation>Le résultat compterait {count:,.0f} millions de pixels, pour une limite de 2 000 millions. Agrandissez les pixels, ou découpez le raster.</translation>
</message>
<message><location filename="../geodesy/distortion/region.py"/>
  <source>{name} cannot be analysed, because this version of PROJ cannot convert its coordinates both ways. Choose another CRS.</source>
  <translation>Impossible d’analyser {name}, car cette version de PROJ ne sait pas convertir ses coordonnées dans les deux sens. Choisissez un autre SCR.</translation>
</message>
<message><location filename="../geodesy/distortion/region.py"/>
  <source>The extent holds no part of the polygons. Clear it, or check its CRS.</source>
  <translation>L’emprise ne contient aucune partie des polygones. Effacez-la, ou vérifiez son SCR.</translation>
</message>
<message><location filename="../geodesy/distortion/region.py"/>
  <source>The area lies outside the valid range of {crs}. Check the CRS, and the polygons or the extent.</source>
  <translation>La zone est hors du domaine de validité de {crs}. Vérifiez le SCR, ainsi que les polygones ou l’emprise.</translation>
</message>
<message><location filename="../geodesy/distortion/summary.py"/>
  <source>There are no heights anywhere in the area. Check the terrain model and the geoid.</source>
  <translation>Il n’y a de hauteurs nulle part dans la zone. Vérifiez le MNT et le géoïde.</translation>
</message>
<message><location filename="../geodesy/distortion/window.py"/>
  <source>The pixel size must be more than 0. Leave it empty to have one chosen.</source>
  <translation>La taille du pixel doit être strictement positive. Laissez vide pour un choix automatique.</translation>
</message>
<message><location filename="../geodesy/distortion/window.py"/>
  <source>The rasters would have {count:,.0f} million pixels; the limit is {limit:,} million. The extent is {width:,.0f} by {height:,.0f} in the CRS's unit: choose a larger pixel size or a smaller extent.</source>
  <translation>Les rasters compteraient {count:,.0f} millions de pixels, pour une limite de {limit:,} millions. L’emprise mesure {width:,.0f} sur {height:,.0f} dans l’unité du SCR : agrandissez les pixels ou réduisez l’emprise.</translation>
</message>
<message><location filename="../geodesy/ellipsoid.py"/>
  <source>The semimajor axis must be a positive length, not {value}.</source>
  <translation>Le demi-grand axe doit être une longueur positive, et non {value}.</translation>
</message>
<message><location filename="../geodesy/ellipsoid.py"/>
  <source>The inverse flattening must be 0 (a sphere) or at least {limit}, not {value}.</source>
  <translation>L’inverse de l’aplatissement doit valoir 0 (une sphère) ou au moins {limit}, et non {value}.</translation>
</message>
<message><location filename="../geodesy/levels.py"/>
  <source>The interval between isoscale lines must be more than 0. Leave it empty to have one chosen.</source>
  <translation>L’équidistance des isomètres doit être strictement positive. Laissez vide pour un choix automatique.</translation>
</message>
<message><location filename="../geodesy/levels.py"/>
  <source>The scale error runs from {lowest:.0f} to {highest:.0f} ppm, so an interval of {interval:g} ppm would give over {limit} isoscale lines. Choose a larger one.</source>
  <translation>L’altération linéaire va de {lowest:.0f} à {highest:.0f} ppm : une équidistance de {interval:g} ppm donnerait plus de {limit} isomètres. Choisissez-en une plus grande.</translation>
</message>
<message><location filename="../geodesy/projections/base.py"/>
  <source>Every parameter of a projection must be a finite number.</source>
  <translation>Chaque paramètre d’une projection doit être un nombre fini.</translation>
</message>
<message><location filename="../geodesy/projections/base.py"/>
  <source>The latitude of origin must lie between the poles, not at {value}°.</source>
  <translation>La latitude d’origine doit être comprise entre les pôles (valeur donnée : {value}°).</translation>
</message>
<message><location filename="../geodesy/projections/free_form.py"/>
  <source>A free-form grid needs a finite position and strength for each of its poles.</source>
  <translation>Une projection de forme libre exige une position et une intensité finies pour chacun de ses pôles.</translation>
</message>
<message><location filename="../geodesy/projections/lambert.py"/>
  <source>A Lambert cone cannot touch the equator. Choose another latitude of origin.</source>
  <translation>Un cône de Lambert ne peut pas être tangent à l’équateur. Choisissez une autre latitude d’origine.</translation>
</message>
<message><location filename="../geodesy/projections/polynomial.py"/>
  <source>A polynomial's order must be from 1 to {limit}, not {order}.</source>
  <translation>L’ordre d’un polynôme doit être compris entre 1 et {limit} (valeur donnée : {order}).</translation>
</message>
<message><location filename="../geodesy/projections/polynomial.py"/>
  <source>Every coefficient of a polynomial must be a finite number.</source>
  <translation>Chaque coefficient d’un polynôme doit être un nombre fini.</translation>
</message>
<message><location filename="../geodesy/projections/polynomial.py"/>
  <source>The coefficient of the first power cannot be zero: the map would fold at its origin.</source>
  <translation>Le coefficient de la puissance 1 ne peut pas être nul : la carte se replierait à son origine.</translation>
</message>
<message><location filename="../geodesy/projections/projection.py"/>
  <source>{count} of the points lie outside the projection's valid range; the first is ({x}, {y}).</source>
  <translation>Points hors du domaine de validité de la projection : {count} ; le premier est ({x}, {y}).</translation>
</message>
<message><location filename="../geodesy/projections/published.py"/>
  <source>Laborde, by azimuth</source>
  <translation>Laborde, par l’azimut</translation>
</message>
<message><location filename="../geodesy/projections/published.py"/>
  <source>Laborde, general cubic</source>
  <translation>Laborde, cubique générale</translation>
</message>
<message><location filename="../geodesy/projections/published.py"/>
  <source>Polynomial on the stereographic (Gauss's sphere, or polar)</source>
  <translation>Polynôme sur la stéréographique (sphère de Gauss, ou polaire)</translation>
</message>
<message><location filename="../geodesy/projections/published.py"/>
  <source>Polynomial on Snyder's stereographic (Alaska, GS50)</source>
  <translation>Polynôme sur la stéréographique de Snyder (Alaska, GS50)</translation>
</message>
<message><location filename="../geodesy/projections/published.py"/>
  <source>Lambert, one standard parallel</source>
  <translation>Lambert, un parallèle automécoïque</translation>
</message>
<message><location filename="../geodesy/projections/published.py"/>
  <source>Oblique Mercator (Hotine), false origin at the centre</source>
  <translation>Mercator oblique (Hotine), constantes au centre</translation>
</message>
<message><location filename="../geodesy/projections/published.py"/>
  <source>Stereographic (Gauss's sphere, or polar)</source>
  <translation>Stéréographique (sphère de Gauss, ou polaire)</translation>
</message>
<message><location filename="../geodesy/projections/published.py"/>
  <source>The valid range does not fit this projection: it misses the origin, or the projection folds in it. Check the numbers, or clear the valid range.</source>
  <translation>Le domaine de validité ne convient pas à cette projection : il ne contient pas l’origine, ou la projection s’y replie. Vérifiez les nombres, ou effacez le domaine de validité.</translation>
</message>
<message><location filename="../geodesy/projections/stereographic.py"/>
  <source>A polar projection has its origin at ±90°, not {value}°.</source>
  <translation>Une projection polaire a son origine à ±90°, et non à {value}°.</translation>
</message>
<message><location filename="../geodesy/projections/transverse_mercator.py"/>
  <source>A latitude cannot be {value}°.</source>
  <translation>Une latitude ne peut pas valoir {value}°.</translation>
</message>
<message><location filename="../geodesy/projections/validity.py"/>
  <source>The projection folds over the area, or PROJ cannot invert it there. Use a lower order or a smaller area, or check the coefficients.</source>
  <translation>La projection se replie sur la zone, ou PROJ ne peut pas l’y inverser. Utilisez un ordre plus bas ou une zone plus petite, ou vérifiez les coefficients.</translation>
</message>
<message><location filename="../geodesy/transform/adjustment.py"/>
  <source>There are more than a million common points, which is the limit. Thin them out.</source>
  <translation>Les points communs dépassent la limite d’un million. Réduisez leur nombre.</translation>
</message>
<message><location filename="../geodesy/transform/adjustment.py"/>
  <source>The source, the target and any standard deviations must have the same number of points.</source>
  <translation>La source, la cible et les écarts-types éventuels doivent avoir le même nombre de points.</translation>
</message>
<message><location filename="../geodesy/transform/adjustment.py"/>
  <source>A fit needs points with finite coordinates and positive standard deviations.</source>
  <translation>Un ajustement nécessite des points de coordonnées finies et d’écarts-types positifs.</translation>
</message>
<message><location filename="../geodesy/transform/adjustment.py"/>
  <source>The points do not determine all {count} unknowns. Add points, spread them out, or fit a simpler model.</source>
  <translation>Les points ne déterminent pas toutes les {count} inconnues. Ajoutez des points, répartissez-les mieux, ou ajustez un modèle plus simple.</translation>
</message>
<message><location filename="../geodesy/transform/affine.py"/>
  <source>An affine transformation has six numbers. Give them in the order A0, A1, A2, B0, B1, B2, or each with its name, as in A0=12.5.</source>
  <translation>Une transformation affine a six nombres. Donnez-les dans l’ordre A0, A1, A2, B0, B1, B2, ou chacun avec son nom, comme A0=12.5.</translation>
</message>
<message><location filename="../geodesy/transform/affine.py"/>
  <source>These six numbers flatten the grid. Check their order: A0, A1, A2, B0, B1, B2, where A0 and B0 are the shifts.</source>
  <translation>Ces six nombres aplatissent le système. Vérifiez leur ordre : A0, A1, A2, B0, B1, B2, où A0 et B0 sont les translations.</translation>
</message>
<message><location filename="../geodesy/transform/affine.py"/>
  <source>The scale or the shift is beyond any grid's. Check the numbers.</source>
  <translation>L’échelle ou la translation dépasse celle de tout système. Vérifiez les valeurs.</translation>
</message>
<message><location filename="../geodesy/transform/agreement.py"/>
  <source>Distances on one side are about 3.28 times those on the other: feet are probably being read as metres, or the reverse. Choose CRSs in the units of the coordinates.</source>
  <translation>Les distances d’un côté valent environ 3.28 fois celles de l’autre : des pieds sont sans doute lus comme des mètres, ou l’inverse. Choisissez des SCR dans les unités des coordonnées.</translation>
</message>
<message><location filename="../geodesy/transform/agreement.py"/>
  <source>The points lie {distance:.0f} km apart on the two sides, and differ in size by a tenth: grads are perhaps being read as degrees, or the reverse. Choose CRSs in the units of the coordinates.</source>
  <translation>Les deux jeux de points sont distants de {distance:.0f} km et leurs dimensions diffèrent d’un dixième : des grades sont peut-être lus comme des degrés, ou l’inverse. Choisissez des SCR dans les unités des coordonnées.</translation>
</message>
<message><location filename="../geodesy/transform/agreement.py"/>
  <source>The points lie {distance:.0f} km apart on the two sides, which no change of datum explains. Check both CRSs, their zones, units and prime meridians, and that X and Y are not exchanged. A local grid without a CRS needs a plane fit instead.</source>
  <translation>Les deux jeux de points sont distants de {distance:.0f} km, ce qu’aucun changement de système n’explique. Vérifiez les deux SCR, leurs zones, unités et méridiens d’origine, et que X et Y ne sont pas permutés. Un système local sans SCR demande plutôt un ajustement plan.</translation>
</message>
<message><location filename="../geodesy/transform/agreement.py"/>
  <source>Heights on one side vary 3.28 times as much as on the other: one side is probably in feet. Set the units of the heights.</source>
  <translation>Les hauteurs varient 3.28 fois plus d’un côté que de l’autre : un côté est sans doute en pieds. Précisez les unités des hauteurs.</translation>
</message>
<message><location filename="../geodesy/transform/confirmation.py"/>
  <source>PROJ does not reproduce this transformation to 0.1 mm (it misses by {miss} m), so it is not handed out. Choose a simpler model, and check the CRSs and the points.</source>
  <translation>PROJ ne reproduit pas cette transformation à 0.1 mm près (l’écart est de {miss} m) ; elle n’est donc pas fournie. Choisissez un modèle plus simple, et vérifiez les SCR et les points.</translation>
</message>
<message><location filename="../geodesy/transform/datum_fit.py"/>
  <source>Give each point as a row of longitude and latitude in degrees, and any height.</source>
  <translation>Donnez chaque point sous la forme d’une ligne de longitude et de latitude en degrés, avec la hauteur éventuelle.</translation>
</message>
<message><location filename="../geodesy/transform/datum_fit.py"/>
  <source>This model needs at least {needed} common points, not {count}. Add points, or fit a translation.</source>
  <translation>Ce modèle nécessite au moins {needed} points communs, et non {count}. Ajoutez des points, ou ajustez une translation.</translation>
</message>
<message><location filename="../geodesy/transform/datum_fit.py"/>
  <source>Some points coincide, and seven parameters need at least 3 at different places. Add points, or fit a translation.</source>
  <translation>Des points sont confondus, or les sept paramètres en demandent au moins 3 distincts. Ajoutez des points, ou ajustez une translation.</translation>
</message>
<message><location filename="../geodesy/transform/datum_fit.py"/>
  <source>The points lie on one line, and seven parameters need at least 3 that do not. Add a point to one side, or fit a translation.</source>
  <translation>Les points sont alignés, or les sept paramètres en demandent au moins 3 non alignés. Ajoutez un point hors de l’alignement, ou ajustez une translation.</translation>
</message>
<message><location filename="../geodesy/transform/frame_fit.py"/>
  <source>Two plain frames need X, Y and Z for every point, on both sides.</source>
  <translation>Deux simples repères demandent X, Y et Z pour chaque point, des deux côtés.</translation>
</message>
<message><location filename="../geodesy/transform/frame_fit.py"/>
  <source>The fit does not settle. Check that each row holds the same point on both sides.</source>
  <translation>L’ajustement ne converge pas. Vérifiez que chaque ligne contient le même point des deux côtés.</translation>
</message>
<message><location filename="../geodesy/transform/frame_fit.py"/>
  <source>The source frame is a mirror image of the target frame: one of them is left-handed, as northing, easting and height are. Exchange the X and Y fields of that side.</source>
  <translation>Le repère source est l’image en miroir du repère cible : l’un d’eux est indirect, comme le sont Nord, Est et hauteur. Échangez les champs X et Y de ce côté.</translation>
</message>
<message><location filename="../geodesy/transform/general_polynomial.py"/>
  <source>Give each coefficient once, as its label and one number. Check {label}.</source>
  <translation>Donnez chaque coefficient une seule fois, avec son nom et un seul nombre. Vérifiez {label}.</translation>
</message>
<message><location filename="../geodesy/transform/general_polynomial.py"/>
  <source>The coefficient {label} is missing. Give 0 if it is zero.</source>
  <translation>Le coefficient {label} manque. Donnez 0 s’il est nul.</translation>
</message>
<message><location filename="../geodesy/transform/general_polynomial.py"/>
  <source>The coefficient {label} is of a degree above {limit}.</source>
  <translation>Le coefficient {label} est de degré supérieur à {limit}.</translation>
</message>
<message><location filename="../geodesy/transform/general_polynomial.py"/>
  <source>The scaling factors must be more than zero. They are usually 0.00001 and 1.</source>
  <translation>Les facteurs d’échelle doivent être strictement positifs. Ils valent en général 0.00001 et 1.</translation>
</message>
<message><location filename="../geodesy/transform/grid_formula.py"/>
  <source>The area has no size. Give an extent with a width and a height.</source>
  <translation>La zone est de dimension nulle. Indiquez une emprise de largeur et de hauteur non nulles.</translation>
</message>
<message><location filename="../geodesy/transform/height_fit.py"/>
  <source>No point has a height on both sides. Choose the two columns of heights, or fit no heights.</source>
  <translation>Aucun point n’a de hauteur des deux côtés. Choisissez les deux colonnes de hauteurs, ou n’ajustez pas les hauteurs.</translation>
</message>
<message><location filename="../geodesy/transform/height_fit.py"/>
  <source>An inclined plane needs at least 3 points with both heights that are not on one line, and {count} have both. Add points to the side, or fit an offset.</source>
  <translation>Un plan incliné demande au moins 3 points non alignés ayant les deux hauteurs, et {count} ont les deux. Ajoutez des points sur le côté, ou ajustez un décalage.</translation>
</message>
<message><location filename="../geodesy/transform/joint.py"/>
  <source>There are {count} datums or CRSs, and the limit is {limit}. Check which columns name them.</source>
  <translation>Il y a {count} systèmes géodésiques ou SCR, pour une limite de {limit}. Vérifiez les colonnes qui les désignent.</translation>
</message>
<message><location filename="../geodesy/transform/joint.py"/>
  <source>No point is given in more than one datum. At least one must be, under the same id in each.</source>
  <translation>Aucun point n’est donné dans plus d’un système. Il en faut au moins un, sous le même identifiant dans chacun.</translation>
</message>
<message><location filename="../geodesy/transform/layout.py"/>
  <source>The source points are a mirror image of the target points: easting and northing are probably exchanged on one side. X must be the easting or longitude, even where the survey calls its northing X. Exchange the X and Y fields of the source or of the target. If a drawing itself is mirrored, run “Swap X and Y coordinates” on it and on its points.</source>
  <translation>Les points source sont l’image en miroir des points cibles : l’Est et le Nord sont sans doute échangés d’un côté. X doit être l’Est ou la longitude, même là où le levé appelle X son Nord. Échangez les champs X et Y de la source ou de la cible. Si un dessin est lui-même en miroir, appliquez « Permuter les coordonnées X et Y » à ce dessin et à ses points.</translation>
</message>
<message><location filename="../geodesy/transform/local_grid.py"/>
  <source>The base must be a projected CRS in WKT2, with axes that point east and north.</source>
  <translation>La base doit être un SCR projeté en WKT2, dont les axes pointent vers l’est et le nord.</translation>
</message>
<message><location filename="../geodesy/transform/plane.py"/>
  <source>{count} coefficients are given. EPSG method 9652 has A1 to A6, and method 9653 has A1 to A8.</source>
  <translation>Nombre de coefficients donnés : {count}. La méthode EPSG 9652 comporte A1 à A6, et la méthode 9653 A1 à A8.</translation>
</message>
<message><location filename="../geodesy/transform/plane_fit.py"/>
  <source>Degree {degree} needs at least {count} points spread over the area, and these lie too nearly on a line or a curve. Add points, or choose a lower degree.</source>
  <translation>Le degré {degree} nécessite au moins {count} points répartis sur la zone, et ceux-ci sont trop proches d’une droite ou d’une courbe. Ajoutez des points, ou choisissez un degré plus bas.</translation>
</message>
<message><location filename="../geodesy/transform/plane_fit.py"/>
  <source>The polynomial of degree {degree} folds over the area of the points, or bends too much for PROJ to invert. Choose a lower degree, and check the points for gross errors.</source>
  <translation>Le polynôme de degré {degree} se replie sur la zone des points, ou se courbe trop pour que PROJ l’inverse. Choisissez un degré plus bas, et recherchez les fautes parmi les points.</translation>
</message>
<message><location filename="../geodesy/transform/plane_fit.py"/>
  <source>Give each point as a row of two coordinates.</source>
  <translation>Donnez chaque point sous la forme d’une ligne de deux coordonnées.</translation>
</message>
<message><location filename="../geodesy/transform/plane_fit.py"/>
  <source>This model has no degree {degree}. Choose a polynomial, or degree 0.</source>
  <translation>Ce modèle n’a pas de degré {degree}. Choisissez un polynôme, ou le degré 0.</translation>
</message>
<message><location filename="../geodesy/transform/plane_fit.py"/>
  <source>The scale can be held only in a shift or a similarity. Choose the rigid model, or leave the scale free.</source>
  <translation>L’échelle ne peut être fixée que dans une translation ou une similitude. Choisissez le modèle rigide, ou laissez l’échelle libre.</translation>
</message>
<message><location filename="../geodesy/transform/plane_fit.py"/>
  <source>The scale to hold must be more than zero.</source>
  <translation>L’échelle à fixer doit être supérieure à zéro.</translation>
</message>
<message><location filename="../geodesy/transform/plane_fit.py"/>
  <source>The degree of this model can be at most {limit}, not {degree}.</source>
  <translation>Le degré de ce modèle vaut au plus {limit}, et non {degree}.</translation>
</message>
<message><location filename="../geodesy/transform/plane_fit.py"/>
  <source>Too few points at different places for this model: it needs {needed}, and has {found}. Add points, or choose a simpler model.</source>
  <translation>Trop peu de points distincts pour ce modèle : il en faut {needed}, et il y en a {found}. Ajoutez des points, ou choisissez un modèle plus simple.</translation>
</message>
<message><location filename="../geodesy/transform/plane_fit.py"/>
  <source>Degree {degree} of this model needs at least {needed} points at different places, and there are {found}. Add points, or choose a simpler model.</source>
  <translation>Le degré {degree} de ce modèle nécessite au moins {needed} points distincts, et il y en a {found}. Ajoutez des points, ou choisissez un modèle plus simple.</translation>
</message>
<message><location filename="../geodesy/transform/plane_fit.py"/>
  <source>The points are collinear, and a real polynomial of degree {degree} needs at least {needed} that are not on one line. Add points to the side, or choose the conformal model.</source>
  <translation>Les points sont alignés, or un polynôme réel de degré {degree} en demande au moins {needed} non alignés. Ajoutez des points hors de l’alignement, ou choisissez le modèle conforme.</translation>
</message>
<message><location filename="../geodesy/transform/shift_fit.py"/>
  <source>A shift grid needs at least 3 points that are not on one line, and about 20 to be of use. Add points, or fit a datum or a conformal polynomial instead.</source>
  <translation>Une grille de transformation nécessite au moins 3 points non alignés, et une vingtaine pour être utile. Ajoutez des points, ou ajustez plutôt une transformation entre systèmes ou un polynôme conforme.</translation>
</message>
<message><location filename="../geodesy/transform/shift_fit.py"/>
  <source>The grid would reach a pole, or over 60° of arc from its centre. Use a smaller margin or a smaller area; round a pole, fit a datum or a polynomial instead.</source>
  <translation>La grille atteindrait un pôle, ou plus de 60° d’arc depuis son centre. Réduisez la marge ou la zone ; autour d’un pôle, ajustez plutôt une transformation entre systèmes ou un polynôme.</translation>
</message>
<message><location filename="../geodesy/transform/shift_fit.py"/>
  <source>The cell size must be from 0.05″ to 3600″. Leave it empty to have one chosen.</source>
  <translation>Le pas de la grille doit être compris entre 0.05″ et 3600″. Laissez vide pour un choix automatique.</translation>
</message>
<message><location filename="../geodesy/transform/shift_fit.py"/>
  <source>The grid would have {count:,.1f} million nodes; the limit is 10 million. Choose a larger cell size.</source>
  <translation>La grille compterait {count:,.1f} millions de nœuds, pour une limite de 10 millions. Choisissez un pas plus grand.</translation>
</message>
<message><location filename="../geodesy/transform/shift_fit.py"/>
  <source>With cells of this size the grid would reach a pole. Choose a smaller cell size.</source>
  <translation>Avec ce pas, la grille atteindrait un pôle. Choisissez un pas plus petit.</translation>
</message>
<message><location filename="../geodesy/transform/shift_grid.py"/>
  <source>PROJ cannot name the file {path} in a pipeline. Choose a folder and a name without commas, semicolons, quotation marks, “#”, “+” and “=”.</source>
  <translation>PROJ ne peut pas désigner le fichier {path} dans un pipeline. Choisissez un dossier et un nom sans virgule, point-virgule, guillemet, « # », « + » ni « = ».</translation>
</message>
<message><location filename="../geodesy/transform/source_grid.py"/>
  <source>The target CRS is derived by a method that cannot be extended. Choose its base CRS.</source>
  <translation>Le SCR cible est dérivé par une méthode qui ne peut pas être prolongée. Choisissez son SCR de base.</translation>
</message>
<message><location filename="../geodesy/transform/source_units.py"/>
  <source>the source is in {source} and the target in {target}</source>
  <translation>la source est en {source} et la cible en {target}</translation>
</message>
<message><location filename="../geodesy/transform/source_units.py"/>
  <source>the source is in degrees, which are no plane grid and call for a datum fit or a shift grid</source>
  <translation>la source est en degrés, qui ne sont pas des coordonnées planes et demandent une transformation entre systèmes géodésiques ou une grille</translation>
</message>
<message><location filename="../geodesy/transform/source_units.py"/>
  <source>the source has a unit of its own, or some point is grossly wrong</source>
  <translation>la source a une unité qui lui est propre, ou un point est grossièrement faux</translation>
</message>
<message><location filename="../geodesy/transform/source_units.py"/>
  <source>The scale is {scale:.7g}: probably {cause}.</source>
  <translation>L’échelle vaut {scale:.7g}. Cause probable : {cause}.</translation>
</message>
<message><location filename="../geodesy/transform/zone_change.py"/>
  <source>Most of the extent lies beyond the valid range of a grid. Give a smaller one.</source>
  <translation>L’essentiel de l’emprise sort du domaine de validité d’une projection. Donnez-en une plus petite.</translation>
</message>
<message><location filename="../geodesy/units.py"/>
  <source>metres</source>
  <translation>mètres</translation>
</message>
<message><location filename="../geodesy/units.py"/>
  <source>feet</source>
  <translation>pieds</translation>
</message>
<message><location filename="../geodesy/units.py"/>
  <source>feet (US survey)</source>
  <translation>pieds US</translation>
</message>
<message><location filename="../geodesy/units.py"/>
  <source>yards</source>
  <translation>yards</translation>
</message>
<message><location filename="../geodesy/units.py"/>
  <source>links</source>
  <translation>chaînons (links)</translation>
</message>
<message><location filename="../geodesy/units.py"/>
  <source>chains</source>
  <translation>chaînes</translation>
</message>
<message><location filename="../geodesy/units.py"/>
  <source>Vienna fathoms</source>
  <translation>toises de Vienne</translation>
</message>
<message><location filename="../geodesy/units.py"/>
  <source>kilometres</source>
  <translation>kilomètres</translation>
</message>
<message><location filename="../geodesy/units.py"/>
  <source>centimetres</source>
  <translation>centimètres</translation>
</message>
<message><location filename="../geodesy/units.py"/>
  <source>millimetres</source>
  <translation>millimètres</translation>
</message>
<message><location filename="../geodesy/units.py"/>
  <source>decimetres</source>
  <translation>décimètres</translation>
</message>
<message><location filename="../geodesy/units.py"/>
  <source>fathoms</source>
  <translation>brasses</translation>
</message>
<message><location filename="../geodesy/values.py"/>
  <source>“{text}” is not a number.</source>
  <translation>« {text} » n’est pas un nombre.</translation>
</message>
<message><location filename="../geodesy/values.py"/>
  <source>“{text}” is not an angle. Write it like -41.289, 41°17′20.5″S or 41 17 20.5 S.</source>
  <translation>« {text} » n’est pas un angle. Écrivez par exemple -41.289, 41°17′20.5″S ou 41 17 20.5 S.</translation>
</message>
<message><location filename="../geodesy/values.py"/>
  <source>The hemisphere of “{text}” belongs to the other axis. Exchange longitude and latitude.</source>
  <translation>L’hémisphère de « {text} » relève de l’autre axe. Permutez la longitude et la latitude.</translation>
</message>
<message><location filename="../geodesy/values.py"/>
  <source>“{text}” is too large for a latitude. Check the CRS, and the order of the axes.</source>
  <translation>« {text} » est trop grand pour une latitude. Vérifiez le SCR et l’ordre des axes.</translation>
</message>
<message><location filename="../geodesy/values.py"/>
  <source>“{text}” is too large for an angle. Check the CRS and the unit.</source>
  <translation>« {text} » est trop grand pour un angle. Vérifiez le SCR et l’unité.</translation>
</message>
<message><location filename="../geodesy/values.py"/>
  <source>“{text}” is ambiguous: its “{mark}” may mark decimals or thousands. Write all numbers with a decimal point and without thousands separators.</source>
  <translation>« {text} » est ambigu : le signe « {mark} » peut y séparer les décimales ou les milliers. Écrivez tous les nombres avec un point décimal et sans séparateur de milliers.</translation>
</message>
<message><location filename="../geodesy/zones/borders.py"/>
  <source>The polygons are scattered: {name} lies about {distance:.0f} km from the rest, and a zone spans gaps of {limit:.0f} km at most. Select the parts of the territory, and divide each on its own.</source>
  <translation>Les polygones sont dispersés : {name} se trouve à environ {distance:.0f} km des autres, et une zone franchit au plus {limit:.0f} km de vide. Sélectionnez les parties du territoire, et divisez chacune séparément.</translation>
</message>
<message><location filename="../geodesy/zones/designer.py"/>
  <source>“{name}” has no polygon. Give it one, or leave it out.</source>
  <translation>« {name} » n’a aucun polygone. Donnez-lui-en un, ou retirez-le.</translation>
</message>
<message><location filename="../geodesy/zones/search.py"/>
  <source>{area:.1f}% of the area</source>
  <translation>{area:.1f} % de la superficie</translation>
</message>
<message><location filename="../geodesy/zones/search.py"/>
  <source>{area} and {weight:.1f}% of the weight</source>
  <translation>{area} et {weight:.1f} % du poids</translation>
</message>
<message><location filename="../geodesy/zones/search.py"/>
  <source>The goals cannot be met. Even with each of the {count} polygons or cells as its own zone, the best that was found keeps {reached} within {tolerance} ppm. Most is lost in: {names}.</source>
  <translation>Les objectifs sont hors d’atteinte. Même avec une zone pour chacun des {count} polygones ou mailles, le meilleur résultat trouvé garde {reached} à {tolerance} ppm près. Les plus grandes pertes sont dans : {names}.</translation>
</message>
<message><location filename="../geodesy/zones/search.py"/>
  <source>The terrain model has no height in the zone of {name}. Extend it, or leave that part out.</source>
  <translation>Le MNT n’a aucune hauteur dans la zone de {name}. Étendez-le, ou écartez cette partie.</translation>
</message>
<message><location filename="../geodesy/zones/system.py"/>
  <source>{zones} zones cannot be made of {count} polygons or cells. Ask for fewer, or give a smaller cell size.</source>
  <translation>On ne peut faire {zones} zones avec {count} polygones ou mailles. Demandez-en moins, ou donnez des mailles plus petites.</translation>
</message>
<message><location filename="../geodesy/zones/system.py"/>
  <source>{shortfall} Lower the goals to those figures, widen the tolerance, give a smaller cell size, or ask for a number of zones.</source>
  <translation>{shortfall} Abaissez les objectifs à ces valeurs, élargissez la tolérance, donnez des mailles plus petites, ou demandez un nombre de zones.</translation>
</message>
<message><location filename="../geodesy/zones/system.py"/>
  <source>These zones are in several pieces, or hang by a corner: {zones}.</source>
  <translation>Ces zones sont en plusieurs morceaux, ou ne tiennent que par un coin : {zones}.</translation>
</message>
<message><location filename="../geodesy/zones/territory.py"/>
  <source>The polygons {first} and {second} overlap, by about {share:.0f}% of the smaller. A place can lie in one zone only: remove the overlap, or leave one of them out.</source>
  <translation>Les polygones {first} et {second} se chevauchent, sur environ {share:.0f} % du plus petit. Un lieu ne peut être que dans une zone : supprimez le chevauchement, ou écartez l’un des deux.</translation>
</message>
<message><location filename="../geodesy/zones/territory.py"/>
  <source>Some polygons overlap slightly, such as {first} and {second}. The overlaps count once.</source>
  <translation>Des polygones se chevauchent légèrement, par exemple {first} et {second}. Les chevauchements comptent une seule fois.</translation>
</message>
<message><location filename="../geodesy/zones/territory.py"/>
  <source>There are more than {limit} polygons or cells to group. Dissolve the polygons into larger ones, or give a larger cell size.</source>
  <translation>Il y a plus de {limit} polygones ou mailles à grouper. Fusionnez les polygones en de plus grands, ou donnez des mailles plus grandes.</translation>
</message>
<message><location filename="../geodesy/zones/territory.py"/>
  <source>The territory surrounds a pole, where these zones cannot serve. Use “Design a projection”.</source>
  <translation>Le territoire entoure un pôle, où ces zones ne conviennent pas. Utilisez « Concevoir une projection ».</translation>
</message>
<message><location filename="../ui/antimeridian_watch.py"/>
  <source>This view crosses 180°, so this version of QGIS may leave out layers that are stored in longitude and latitude. Run “Reproject a vector layer” to convert them to the grid.</source>
  <translation>Cette vue traverse le méridien 180° : cette version de QGIS peut omettre les couches stockées en longitude et latitude. Exécutez « Reprojeter une couche vecteur » pour les convertir dans la projection.</translation>
</message>
<message><location filename="../ui/common/controls.py"/>
  <source>Not set</source>
  <translation>Non défini</translation>
</message>
<message><location filename="../ui/common/crs_actions.py"/>
  <source>This is now the project's CRS. “Save CRS” gives it a name and a code in QGIS.</source>
  <translation>C’est désormais le SCR du projet. « Enregistrer » lui donne un nom et un code dans QGIS.</translation>
</message>
<message><location filename="../ui/common/crs_actions.py"/>
  <source>This is now the project's CRS.</source>
  <translation>C’est désormais le SCR du projet.</translation>
</message>
<message><location filename="../ui/common/crs_actions.py"/>
  <source>The report is in your browser. Save it from there to keep it.</source>
  <translation>Le rapport est ouvert dans votre navigateur. Enregistrez-le depuis celui-ci pour le conserver.</translation>
</message>
<message><location filename="../ui/common/crs_actions.py"/>
  <source>No browser could be started. The report is at {path} until QGIS closes.</source>
  <translation>Aucun navigateur n’a pu être lancé. Le rapport reste dans {path} jusqu’à la fermeture de QGIS.</translation>
</message>
<message><location filename="../ui/common/file_dialogs.py"/>
  <source>Export the CRS to a folder</source>
  <translation>Exporter le SCR dans un dossier</translation>
</message>
<message><location filename="../ui/common/file_dialogs.py"/>
  <source>{name} holds a CRS already. Replace any files of the same name?</source>
  <translation>{name} contient déjà un SCR. Remplacer les fichiers de même nom ?</translation>
</message>
<message><location filename="../ui/common/help_links.py"/>
  <source>Manual</source>
  <translation>Manuel</translation>
</message>
<message><location filename="../ui/common/measuring.py"/>
  <source>QGIS measures on the ellipsoid, not the ground.</source>
  <translation>QGIS mesure sur l’ellipsoïde, et non au sol.</translation>
</message>
<message><location filename="../ui/common/measuring.py"/>
  <source>Measure on the grid</source>
  <translation>Mesurer dans le plan</translation>
</message>
<message><location filename="../ui/common/measuring.py"/>
  <source>Set the ellipsoid to “None / Planimetric” in the project's properties.</source>
  <translation>Régler l’ellipsoïde sur « Aucun / Planimétrique » dans les propriétés du projet.</translation>
</message>
<message><location filename="../ui/common/measuring.py"/>
  <source>The measuring tools now give grid distances. $length and $area use each layer's own CRS, so reproject a layer before you compute them.</source>
  <translation>Les outils de mesure donnent maintenant les distances en projection. $length et $area utilisent le SCR de chaque couche : reprojetez-la avant de les calculer.</translation>
</message>
<message><location filename="../ui/common/messages.py"/>
  <source>Warnings: {count}.</source>
  <translation>Avertissements : {count}.</translation>
</message>
<message><location filename="../ui/common/private_run.py"/>
  <source>{reason}</source>
  <translation>{reason}</translation>
</message>
<message><location filename="../ui/common/processing_plugin.py"/>
  <source>This needs the Processing plugin. Turn it on in the plugin manager.</source>
  <translation>Il faut l’extension Traitements. Activez-la dans le gestionnaire d’extensions.</translation>
</message>
<message><location filename="../ui/common/run_buttons.py"/>
  <source>Cancel</source>
  <translation>Annuler</translation>
</message>
<message><location filename="../ui/common/worker.py"/>
  <source>An unexpected fault: {reason}. The Log Messages panel has the details.</source>
  <translation>Erreur inattendue : {reason}. Le panneau Journal des messages en donne le détail.</translation>
</message>
<message><location filename="../ui/define/coefficient_table.py"/>
  <source>Nothing was pasted. {reason}</source>
  <translation>Rien n’a été collé. {reason}</translation>
</message>
<message><location filename="../ui/define/coefficient_table.py"/>
  <source>Coefficient B{power}: {reason}</source>
  <translation>Coefficient B{power} : {reason}</translation>
</message>
<message><location filename="../ui/define/dialog.py"/>
  <source>Export…</source>
  <translation>Exporter…</translation>
</message>
<message><location filename="../ui/define/dialog.py"/>
  <source>Copy WKT</source>
  <translation>Copier le WKT</translation>
</message>
<message><location filename="../ui/define/dialog.py"/>
  <source>The project is now drawn in this CRS.</source>
  <translation>Le projet est désormais affiché dans ce SCR.</translation>
</message>
<message><location filename="../ui/define/dialog.py"/>
  <source>Export the CRS</source>
  <translation>Exporter le SCR</translation>
</message>
<message><location filename="../ui/define/dialog.py"/>
  <source>Written to {path}.</source>
  <translation>Enregistré dans {path}.</translation>
</message>
<message><location filename="../ui/define/dialog.py"/>
  <source>The WKT is on the clipboard.</source>
  <translation>Le WKT est dans le presse-papiers.</translation>
</message>
<message><location filename="../ui/define/dialog.py"/>
  <source>Test point, on the grid's datum</source>
  <translation>Point de contrôle, dans le même système</translation>
</message>
<message><location filename="../ui/define/dialog.py"/>
  <source>Longitude</source>
  <translation>Longitude</translation>
</message>
<message><location filename="../ui/define/dialog.py"/>
  <source>Latitude</source>
  <translation>Latitude</translation>
</message>
<message><location filename="../ui/define/dialog.py"/>
  <source>The point lies outside the projection's valid range. Check its signs and its unit.</source>
  <translation>Le point est hors du domaine de validité de la projection. Vérifiez ses signes et son unité.</translation>
</message>
<message><location filename="../ui/define/dialog.py"/>
  <source>Read as longitude {longitude:.9f}° from Greenwich and latitude {latitude:.9f}°.</source>
  <translation>Lu comme longitude {longitude:.9f}° depuis Greenwich et latitude {latitude:.9f}°.</translation>
</message>
<message><location filename="../ui/define/form.py"/>
  <source>Choose a CRS on the grid's datum</source>
  <translation>Choisissez un SCR du système géodésique</translation>
</message>
<message><location filename="../ui/define/form.py"/>
  <source>Paste coefficients</source>
  <translation>Coller les coefficients</translation>
</message>
<message><location filename="../ui/define/form.py"/>
  <source>Fill the table from text copied from a publication or a spreadsheet.</source>
  <translation>Remplit le tableau avec un texte copié d’une publication ou d’un tableur.</translation>
</message>
<message><location filename="../ui/define/form.py"/>
  <source>The azimuth</source>
  <translation>L’azimut</translation>
</message>
<message><location filename="../ui/define/form.py"/>
  <source>Optional, from a design's report</source>
  <translation>Facultatif, tiré du rapport</translation>
</message>
<message><location filename="../ui/define/form.py"/>
  <source>{name}, changed</source>
  <translation>{name} (modifié)</translation>
</message>
<message><location filename="../ui/designer/actions.py"/>
  <source>Check the design with PROJ, and draw the map in it.</source>
  <translation>Contrôle la projection avec PROJ, puis l’applique à la carte.</translation>
</message>
<message><location filename="../ui/designer/actions.py"/>
  <source>Save CRS</source>
  <translation>Enregistrer</translation>
</message>
<message><location filename="../ui/designer/actions.py"/>
  <source>Save it as a user CRS, for every CRS chooser.</source>
  <translation>L’enregistre comme SCR utilisateur, pour tous les sélecteurs de SCR.</translation>
</message>
<message><location filename="../ui/designer/actions.py"/>
  <source>Write a folder for CAD and the field.</source>
  <translation>Écrit un dossier pour la CAO et le terrain.</translation>
</message>
<message><location filename="../ui/designer/actions.py"/>
  <source>Open the full report in your browser.</source>
  <translation>Ouvre le rapport complet dans votre navigateur.</translation>
</message>
<message><location filename="../ui/designer/actions.py"/>
  <source>Command</source>
  <translation>Commande</translation>
</message>
<message><location filename="../ui/designer/actions.py"/>
  <source>Copy these settings as a qgis_process command.</source>
  <translation>Copie ces réglages sous forme de commande qgis_process.</translation>
</message>
<message><location filename="../ui/designer/actions.py"/>
  <source>Checking the full design…</source>
  <translation>Contrôle de la projection complète…</translation>
</message>
<message><location filename="../ui/designer/actions.py"/>
  <source>Written to {path}. Send the whole folder.</source>
  <translation>Enregistré dans {path}. Envoyez le dossier entier.</translation>
</message>
<message><location filename="../ui/designer/actions.py"/>
  <source>A command needs a file: save the features of “{name}”</source>
  <translation>Une commande nécessite un fichier : enregistrez les entités de « {name} »</translation>
</message>
<message><location filename="../ui/designer/actions.py"/>
  <source>GeoPackage (*.gpkg)</source>
  <translation>GeoPackage (*.gpkg)</translation>
</message>
<message><location filename="../ui/designer/actions.py"/>
  <source>Copied. The command needs the project's datum transformations: save the project and copy again.</source>
  <translation>Copié. La commande nécessite les transformations de systèmes géodésiques du projet : enregistrez le projet et copiez de nouveau.</translation>
</message>
<message><location filename="../ui/designer/actions.py"/>
  <source>The qgis_process command is on the clipboard. It writes in {path}.</source>
  <translation>La commande qgis_process est dans le presse-papiers. Elle écrit dans {path}.</translation>
</message>
<message><location filename="../ui/designer/actions.py"/>
  <source>Its grid file must travel with the data.</source>
  <translation>Son fichier de grille doit accompagner les données.</translation>
</message>
<message><location filename="../ui/designer/area_page.py"/>
  <source>Whole layer</source>
  <translation>Toute la couche</translation>
</message>
<message><location filename="../ui/designer/area_page.py"/>
  <source>Selection</source>
  <translation>Sélection</translation>
</message>
<message><location filename="../ui/designer/area_page.py"/>
  <source>Map extent</source>
  <translation>Emprise de la carte</translation>
</message>
<message><location filename="../ui/designer/area_page.py"/>
  <source>Choose a layer…</source>
  <translation>Choisissez une couche…</translation>
</message>
<message><location filename="../ui/designer/area_page.py"/>
  <source>Polygons, or lines with a corridor width, or points.</source>
  <translation>Des polygones, des lignes avec une largeur de corridor, ou des points.</translation>
</message>
<message><location filename="../ui/designer/area_page.py"/>
  <source>Take the present view</source>
  <translation>Prendre la vue actuelle</translation>
</message>
<message><location filename="../ui/designer/area_page.py"/>
  <source>The area stays where it is while you pan and zoom. This takes it afresh.</source>
  <translation>La zone reste en place quand vous vous déplacez ou zoomez. Ce bouton l’actualise.</translation>
</message>
<message><location filename="../ui/designer/area_page.py"/>
  <source>The land that the grid must serve.</source>
  <translation>Le territoire que la projection doit couvrir.</translation>
</message>
<message><location filename="../ui/designer/area_page.py"/>
  <source>Width</source>
  <translation>Largeur</translation>
</message>
<message><location filename="../ui/designer/area_page.py"/>
  <source>the map's extent</source>
  <translation>l’emprise de la carte</translation>
</message>
<message><location filename="../ui/designer/command.py"/>
  <source>The CRS or the no-data values of “{name}” were set in QGIS, so a command would not see them. Export the layer as a GeoTIFF, and use that.</source>
  <translation>Le SCR ou les valeurs NoData de « {name} » ont été définis dans QGIS : une commande ne les verrait pas. Exportez la couche en GeoTIFF et utilisez ce fichier.</translation>
</message>
<message><location filename="../ui/designer/command.py"/>
  <source>{path} could not be written: {reason}</source>
  <translation>Impossible d’écrire {path} : {reason}</translation>
</message>
<message><location filename="../ui/designer/form.py"/>
  <source>That of the area</source>
  <translation>Celui de la zone</translation>
</message>
<message><location filename="../ui/designer/form.py"/>
  <source>Grid</source>
  <translation>Projection</translation>
</message>
<message><location filename="../ui/designer/form.py"/>
  <source>Terrain</source>
  <translation>Terrain</translation>
</message>
<message><location filename="../ui/designer/form.py"/>
  <source>More</source>
  <translation>Plus</translation>
</message>
<message><location filename="../ui/designer/form.py"/>
  <source>Angles on multiples of 3′, the azimuth in whole degrees and the scale to six decimals. Only a standard projection or Laborde's can be rounded.</source>
  <translation>Angles en multiples de 3′, azimut en degrés entiers et facteur d’échelle à six décimales. Seules une projection classique et celle de Laborde peuvent être arrondies.</translation>
</message>
<message><location filename="../ui/designer/grid_page.py"/>
  <source>Auto</source>
  <translation>Auto</translation>
</message>
<message><location filename="../ui/designer/grid_page.py"/>
  <source>Take the lowest order that meets the tolerance, or else where gains level off.</source>
  <translation>Prend l’ordre le plus bas qui respecte la tolérance, ou à défaut celui où le gain plafonne.</translation>
</message>
<message><location filename="../ui/designer/grid_page.py"/>
  <source>Round for publication</source>
  <translation>Arrondir pour publication</translation>
</message>
<message><location filename="../ui/designer/grid_page.py"/>
  <source>Keep to the agencies' conventions</source>
  <translation>Suivre les conventions officielles</translation>
</message>
<message><location filename="../ui/designer/grid_page.py"/>
  <source>A higher order follows the outline more closely, but serves less far beyond it.</source>
  <translation>Un ordre plus élevé épouse mieux le contour, mais reste utilisable moins loin au-delà.</translation>
</message>
<message><location filename="../ui/designer/grid_page.py"/>
  <source>Tolerance</source>
  <translation>Tolérance</translation>
</message>
<message><location filename="../ui/designer/ground_pages.py"/>
  <source>Use the layer's own</source>
  <translation>Utiliser celles de la couche</translation>
</message>
<message><location filename="../ui/designer/ground_pages.py"/>
  <source>The field with each point's height, in place of a terrain model.</source>
  <translation>Le champ qui donne la hauteur de chaque point, à la place d’un modèle de terrain.</translation>
</message>
<message><location filename="../ui/designer/ground_pages.py"/>
  <source>Terrain model</source>
  <translation>MNT</translation>
</message>
<message><location filename="../ui/designer/ground_pages.py"/>
  <source>Band</source>
  <translation>Bande</translation>
</message>
<message><location filename="../ui/designer/ground_pages.py"/>
  <source>Or one height</source>
  <translation>Ou une hauteur</translation>
</message>
<message><location filename="../ui/designer/ground_pages.py"/>
  <source>The unit of the typed height, the terrain model or the Z.</source>
  <translation>L’unité de la hauteur saisie, du MNT ou du Z.</translation>
</message>
<message><location filename="../ui/designer/ground_pages.py"/>
  <source>Geoid</source>
  <translation>Géoïde</translation>
</message>
<message><location filename="../ui/designer/ground_pages.py"/>
  <source>Or its height</source>
  <translation>Ou ondulation</translation>
</message>
<message><location filename="../ui/designer/ground_pages.py"/>
  <source>Or its raster</source>
  <translation>Ou son raster</translation>
</message>
<message><location filename="../ui/designer/ground_pages.py"/>
  <source>Area alone</source>
  <translation>Superficie seule</translation>
</message>
<message><location filename="../ui/designer/ground_pages.py"/>
  <source>A field of the area</source>
  <translation>Un champ de la zone</translation>
</message>
<message><location filename="../ui/designer/ground_pages.py"/>
  <source>A population raster</source>
  <translation>Un raster de population</translation>
</message>
<message><location filename="../ui/designer/ground_pages.py"/>
  <source>For the area: how much each square metre of a feature counts. For towns: a weight such as the population; without one, towns count equally.</source>
  <translation>Pour la zone : le poids de chaque mètre carré d’une entité. Pour les localités : un poids tel que la population ; à défaut, toutes ont le même poids.</translation>
</message>
<message><location filename="../ui/designer/ground_pages.py"/>
  <source>Where the grid matters most. The maximum still covers the whole area.</source>
  <translation>Là où la projection importe le plus. Le maximum porte toujours sur toute la zone.</translation>
</message>
<message><location filename="../ui/designer/ground_pages.py"/>
  <source>Weight by</source>
  <translation>Pondérer par</translation>
</message>
<message><location filename="../ui/designer/ground_pages.py"/>
  <source>The towns, as points; or a raster of people per cell.</source>
  <translation>Les localités, sous forme de points, ou un raster d’habitants par cellule.</translation>
</message>
<message><location filename="../ui/designer/ground_pages.py"/>
  <source>Field</source>
  <translation>Champ</translation>
</message>
<message><location filename="../ui/designer/legend.py"/>
  <source>Scale error on the ground, lines every {interval:g} ppm</source>
  <translation>Altération au sol, isomètres tous les {interval:g} ppm</translation>
</message>
<message><location filename="../ui/designer/legend.py"/>
  <source>Scale error, lines every {interval:g} ppm</source>
  <translation>Altération linéaire, isomètres tous les {interval:g} ppm</translation>
</message>
<message><location filename="../ui/designer/legend.py"/>
  <source>grid too short</source>
  <translation>raccourcissement</translation>
</message>
<message><location filename="../ui/designer/legend.py"/>
  <source>too long</source>
  <translation>allongement</translation>
</message>
<message><location filename="../ui/designer/more_page.py"/>
  <source>Hold A at zero</source>
  <translation>Fixer A à zéro</translation>
</message>
<message><location filename="../ui/designer/more_page.py"/>
  <source>Advanced settings</source>
  <translation>Réglages avancés</translation>
</message>
<message><location filename="../ui/designer/more_page.py"/>
  <source>The unit of the coordinates is on the CRS tab.</source>
  <translation>L’unité des coordonnées se règle dans l’onglet SCR.</translation>
</message>
<message><location filename="../ui/designer/more_page.py"/>
  <source>Origin, ° east</source>
  <translation>Origine, ° est</translation>
</message>
<message><location filename="../ui/designer/more_page.py"/>
  <source>Origin, ° north</source>
  <translation>Origine, ° nord</translation>
</message>
<message><location filename="../ui/designer/more_page.py"/>
  <source>Chord correction</source>
  <translation>Réduction à la corde</translation>
</message>
<message><location filename="../ui/designer/more_page.py"/>
  <source>The most that a sight line may bend on the grid, in seconds of arc per kilometre. By default 2.5, or that of order 6 if it is larger. A higher bound allows less scale error.</source>
  <translation>La plus grande réduction admise pour une visée, en secondes d’arc par kilomètre. Par défaut 2.5, ou celle de l’ordre 6 si elle est supérieure. Une borne plus haute permet une altération linéaire plus faible.</translation>
</message>
<message><location filename="../ui/designer/more_page.py"/>
  <source>Grid file true to</source>
  <translation>Grille fidèle à</translation>
</message>
<message><location filename="../ui/designer/more_page.py"/>
  <source>Base</source>
  <translation>Base</translation>
</message>
<message><location filename="../ui/designer/more_page.py"/>
  <source>Weight of the area</source>
  <translation>Poids de la surface</translation>
</message>
<message><location filename="../ui/designer/order_chart.py"/>
  <source>Chart of scale error against order</source>
  <translation>Graphique de l’altération linéaire en fonction de l’ordre</translation>
</message>
<message><location filename="../ui/designer/order_chart.py"/>
  <source>Max</source>
  <translation>Max</translation>
</message>
<message><location filename="../ui/designer/order_chart.py"/>
  <source>Weighted</source>
  <translation>Pondérée</translation>
</message>
<message><location filename="../ui/designer/order_chart.py"/>
  <source>Order {order}: weighted RMS {rms} ppm, maximum {peak} ppm.</source>
  <translation>Ordre {order} : EMQ pondérée de {rms} ppm, maximum de {peak} ppm.</translation>
</message>
<message><location filename="../ui/designer/order_chart.py"/>
  <source>Order {order}: RMS {rms} ppm, maximum {peak} ppm.</source>
  <translation>Ordre {order} : EMQ de {rms} ppm, maximum de {peak} ppm.</translation>
</message>
<message><location filename="../ui/designer/order_chart.py"/>
  <source>order</source>
  <translation>ordre</translation>
</message>
<message><location filename="../ui/designer/panel.py"/>
  <source>Isoscale designer</source>
  <translation>Concepteur Isoscale</translation>
</message>
<message><location filename="../ui/designer/panel.py"/>
  <source>Reading the area…</source>
  <translation>Lecture de la zone…</translation>
</message>
<message><location filename="../ui/designer/profile_chart.py"/>
  <source>Chart of height and scale error against chainage</source>
  <translation>Graphique de la hauteur et de l’altération linéaire selon l’abscisse curviligne</translation>
</message>
<message><location filename="../ui/designer/reach.py"/>
  <source>No coordinates past the purple line, {distance} km out.</source>
  <translation>Pas de coordonnées au-delà du trait violet, à {distance} km.</translation>
</message>
<message><location filename="../ui/designer/reach.py"/>
  <source>Shapefile, ArcGIS and CAD need “Export…”.</source>
  <translation>Shapefile, ArcGIS et la DAO demandent « Exporter… ».</translation>
</message>
<message><location filename="../ui/designer/results.py"/>
  <source>Try coverage, which suits terrain and weights</source>
  <translation>Essayer la couverture, adaptée au relief et aux poids</translation>
</message>
<message><location filename="../ui/designer/results.py"/>
  <source>Fitting</source>
  <translation>Ajustement en cours</translation>
</message>
<message><location filename="../ui/designer/results.py"/>
  <source>Show on the map</source>
  <translation>Afficher sur la carte</translation>
</message>
<message><location filename="../ui/designer/results.py"/>
  <source>Pin</source>
  <translation>Épingler</translation>
</message>
<message><location filename="../ui/designer/results.py"/>
  <source>Keep this design in the table, to compare others with it.</source>
  <translation>Garde cette projection dans le tableau, pour lui en comparer d’autres.</translation>
</message>
<message><location filename="../ui/designer/results.py"/>
  <source>Unpin</source>
  <translation>Détacher</translation>
</message>
<message><location filename="../ui/designer/results.py"/>
  <source>Remove the pinned design.</source>
  <translation>Retire la projection épinglée.</translation>
</message>
<message><location filename="../ui/designer/results.py"/>
  <source>No figures for the project's CRS: {reason}</source>
  <translation>Pas de valeurs pour le SCR du projet : {reason}</translation>
</message>
<message><location filename="../ui/designer/rivals.py"/>
  <source>Best existing CRS: {name}.</source>
  <translation>Meilleur SCR existant : {name}.</translation>
</message>
<message><location filename="../ui/designer/rivals.py"/>
  <source>Its area of use covers {share}% of the area.</source>
  <translation>Son domaine d’utilisation couvre {share} % de la zone.</translation>
</message>
<message><location filename="../ui/designer/rivals.py"/>
  <source>Best existing: {name}</source>
  <translation>Meilleur : {name}</translation>
</message>
<message><location filename="../ui/designer/scoreboard.py"/>
  <source>Scale error of each grid</source>
  <translation>Altération linéaire de chaque projection</translation>
</message>
<message><location filename="../ui/designer/scoreboard.py"/>
  <source>Scale error, ppm</source>
  <translation>Altération, ppm</translation>
</message>
<message><location filename="../ui/designer/scoreboard.py"/>
  <source>Within</source>
  <translation>Dans tol.</translation>
</message>
<message><location filename="../ui/designer/scoreboard.py"/>
  <source>Weight</source>
  <translation>Poids</translation>
</message>
<message><location filename="../ui/designer/scoreboard.py"/>
  <source>1 ppm is 1 mm in a kilometre. Click a row to see that grid on the map.</source>
  <translation>1 ppm vaut 1 mm par kilomètre. Cliquez sur une ligne pour voir cette projection sur la carte.</translation>
</message>
<message><location filename="../ui/designer/scoreboard.py"/>
  <source>The typical size of the scale error over the area, in ppm.</source>
  <translation>La valeur type de l’altération linéaire sur la zone (moyenne quadratique), en ppm.</translation>
</message>
<message><location filename="../ui/designer/scoreboard.py"/>
  <source>The RMS under your weights, in ppm.</source>
  <translation>L’EMQ avec vos poids, en ppm.</translation>
</message>
<message><location filename="../ui/designer/scoreboard.py"/>
  <source>The largest size of the scale error, in ppm.</source>
  <translation>La plus forte altération linéaire en valeur absolue, en ppm.</translation>
</message>
<message><location filename="../ui/designer/scoreboard.py"/>
  <source>The share of the area within the tolerance.</source>
  <translation>La part de la zone qui respecte la tolérance.</translation>
</message>
<message><location filename="../ui/designer/scoreboard.py"/>
  <source>The share of the towns within the tolerance, each counting once.</source>
  <translation>La part des localités dans la tolérance, chacune comptant une fois.</translation>
</message>
<message><location filename="../ui/designer/scoreboard.py"/>
  <source>The share of your weights, such as people, within the tolerance.</source>
  <translation>La part de vos poids, par exemple des habitants, dans la tolérance.</translation>
</message>
<message><location filename="../ui/designer/scoreboard.py"/>
  <source>No conformal projection can have a lower maximum over this area.</source>
  <translation>Aucune projection conforme ne peut avoir un maximum plus faible sur cette zone.</translation>
</message>
<message><location filename="../ui/designer/scoreboard.py"/>
  <source>Double-click to go back to its settings.</source>
  <translation>Double-cliquez pour revenir à ses réglages.</translation>
</message>
<message><location filename="../ui/designer/scoreboard.py"/>
  <source>The project's CRS.</source>
  <translation>Le SCR du projet.</translation>
</message>
<message><location filename="../ui/designer/sheet.py"/>
  <source>No coordinates beyond this line</source>
  <translation>Pas de coordonnées au-delà de ce trait</translation>
</message>
<message><location filename="../ui/designer/snapshot.py"/>
  <source>Choose the area that the grid must serve: a layer of polygons, or the map's extent.</source>
  <translation>Choisissez la zone que la projection doit couvrir : une couche de polygones, ou l’emprise de la carte.</translation>
</message>
<message><location filename="../ui/designer/snapshot.py"/>
  <source>The layer “{name}” cannot be opened. Repair its data source.</source>
  <translation>Impossible d’ouvrir la couche « {name} ». Réparez sa source de données.</translation>
</message>
<message><location filename="../ui/designer/snapshot.py"/>
  <source>Select some features of “{name}” on the map.</source>
  <translation>Sélectionnez des entités de « {name} » sur la carte.</translation>
</message>
<message><location filename="../ui/designer/snapshot.py"/>
  <source>Choose the field that holds the weights.</source>
  <translation>Choisissez le champ qui contient les poids.</translation>
</message>
<message><location filename="../ui/designer/snapshot.py"/>
  <source>Choose the layer that holds the weights.</source>
  <translation>Choisissez la couche qui contient les poids.</translation>
</message>
<message><location filename="../ui/designer/study.py"/>
  <source>Datum: {name}.</source>
  <translation>Système géodésique : {name}.</translation>
</message>
<message><location filename="../ui/designer/study.py"/>
  <source>The chord correction is at most {chord}″ on a line of 1 km.</source>
  <translation>La réduction à la corde vaut au plus {chord}″ pour une visée de 1 km.</translation>
</message>
<message><location filename="../ui/designer/study.py"/>
  <source>Order {order}</source>
  <translation>Ordre {order}</translation>
</message>
<message><location filename="../ui/designer/study.py"/>
  <source>conventional</source>
  <translation>conventionnelle</translation>
</message>
<message><location filename="../ui/designer/study.py"/>
  <source>rounded</source>
  <translation>arrondie</translation>
</message>
<message><location filename="../ui/designer/study.py"/>
  <source>weighted</source>
  <translation>pondérée</translation>
</message>
<message><location filename="../ui/designer/study.py"/>
  <source>A part far from the rest sets the maximum, near longitude {longitude:.1f}°, latitude {latitude:.1f}°. Leave it out for a better grid.</source>
  <translation>Une partie éloignée du reste détermine le maximum, vers la longitude {longitude:.1f}° et la latitude {latitude:.1f}°. Écartez-la pour obtenir une meilleure projection.</translation>
</message>
<message><location filename="../ui/designer/verdict.py"/>
  <source>A kilometre is typically off by {rms} mm, and at worst by {peak} mm.</source>
  <translation>Un kilomètre est altéré typiquement de {rms} mm, et au pire de {peak} mm.</translation>
</message>
<message><location filename="../ui/designer/verdict.py"/>
  <source>Best existing CRS: {rms} and {peak} mm.</source>
  <translation>Meilleur SCR existant : {rms} et {peak} mm.</translation>
</message>
<message><location filename="../ui/example_models.py"/>
  <source>Example models</source>
  <translation>Modèles d’exemple</translation>
</message>
<message><location filename="../ui/example_models.py"/>
  <source>Design, reproject and map</source>
  <translation>Concevoir, reprojeter et cartographier</translation>
</message>
<message><location filename="../ui/example_models.py"/>
  <source>Fit an old grid and convert a layer</source>
  <translation>Ajuster un ancien système et convertir une couche</translation>
</message>
<message><location filename="../ui/grid_file_watch.py"/>
  <source>The grid file {name} is installed, and the map is in place.</source>
  <translation>Le fichier de grille {name} est installé, et la carte est en place.</translation>
</message>
<message><location filename="../ui/manual/window.py"/>
  <source>Isoscale's manual</source>
  <translation>Manuel d’Isoscale (en anglais)</translation>
</message>
<message><location filename="../ui/manual/window.py"/>
  <source>Back</source>
  <translation>Précédent</translation>
</message>
<message><location filename="../ui/manual/window.py"/>
  <source>Contents</source>
  <translation>Sommaire</translation>
</message>
<message><location filename="../ui/manual/window.py"/>
  <source>Find on this page</source>
  <translation>Chercher dans cette page</translation>
</message>
<message><location filename="../ui/menus.py"/>
  <source>Design a grid (live panel)</source>
  <translation>Concevoir une projection (panneau interactif)</translation>
</message>
<message><location filename="../ui/menus.py"/>
  <source>Tie a drawing to the world (live panel)</source>
  <translation>Rattacher un plan (panneau interactif)</translation>
</message>
<message><location filename="../ui/menus.py"/>
  <source>Probe the grid's distortion</source>
  <translation>Sonder les déformations de la projection</translation>
</message>
<message><location filename="../ui/menus.py"/>
  <source>Define a projection from published parameters…</source>
  <translation>Définir une projection à partir de paramètres publiés…</translation>
</message>
<message><location filename="../ui/menus.py"/>
  <source>Print layout of the distortion maps</source>
  <translation>Mise en page des cartes de déformation</translation>
</message>
<message><location filename="../ui/menus.py"/>
  <source>Make a grid</source>
  <translation>Créer une projection</translation>
</message>
<message><location filename="../ui/menus.py"/>
  <source>Use a grid</source>
  <translation>Utiliser une projection</translation>
</message>
<message><location filename="../ui/menus.py"/>
  <source>Measure distortion</source>
  <translation>Mesurer les déformations</translation>
</message>
<message><location filename="../ui/menus.py"/>
  <source>Tie a drawing, a site or an old grid</source>
  <translation>Rattacher un plan, un chantier ou un ancien système</translation>
</message>
<message><location filename="../ui/menus.py"/>
  <source>Change datum or zone</source>
  <translation>Changer de système géodésique ou de zone</translation>
</message>
<message><location filename="../ui/print_layout.py"/>
  <source>There is no distortion map to print. Run “Map distortion” first, and let it open its layers.</source>
  <translation>Il n’y a aucune carte des déformations à imprimer. Lancez d’abord « Cartographier les déformations », et laissez ses couches s’ouvrir.</translation>
</message>
<message><location filename="../ui/print_layout_page.py"/>
  <source>miles</source>
  <translation>miles</translation>
</message>
<message><location filename="../ui/print_layout_page.py"/>
  <source>{unit} on the grid</source>
  <translation>{unit} en projection</translation>
</message>
<message><location filename="../ui/probe/card.py"/>
  <source>Copy</source>
  <translation>Copier</translation>
</message>
<message><location filename="../ui/probe/card.py"/>
  <source>Copy the readings, as a table that a spreadsheet takes.</source>
  <translation>Copie les valeurs, sous forme de tableau à coller dans un tableur.</translation>
</message>
<message><location filename="../ui/probe/card.py"/>
  <source>The height of the ground, where no terrain model is chosen.</source>
  <translation>La hauteur du sol, si aucun MNT n’est choisi.</translation>
</message>
<message><location filename="../ui/probe/card.py"/>
  <source>The unit of the typed height or of the terrain model.</source>
  <translation>L’unité de la hauteur saisie ou du MNT.</translation>
</message>
<message><location filename="../ui/probe/card.py"/>
  <source>Sea level above the ellipsoid, which is added to the heights.</source>
  <translation>La hauteur du niveau de la mer au-dessus de l’ellipsoïde, qui s’ajoute aux altitudes.</translation>
</message>
<message><location filename="../ui/probe/card.py"/>
  <source>Height</source>
  <translation>Hauteur</translation>
</message>
<message><location filename="../ui/probe/card.py"/>
  <source>None: use the typed height</source>
  <translation>Aucun : hauteur saisie</translation>
</message>
<message><location filename="../ui/probe/card.py"/>
  <source>A raster of ground heights in this project. Its first band is read.</source>
  <translation>Un raster d’altitudes de ce projet. Sa première bande est lue.</translation>
</message>
<message><location filename="../ui/probe/readings.py"/>
  <source>Largest scale</source>
  <translation>Module maximal</translation>
</message>
<message><location filename="../ui/probe/readings.py"/>
  <source>Smallest scale</source>
  <translation>Module minimal</translation>
</message>
<message><location filename="../ui/probe/readings.py"/>
  <source>Worst scale error</source>
  <translation>Altération maximale</translation>
</message>
<message><location filename="../ui/probe/readings.py"/>
  <source>Ellipsoidal height</source>
  <translation>Hauteur ellipsoïdale</translation>
</message>
<message><location filename="../ui/probe/readings.py"/>
  <source>no data</source>
  <translation>pas de donnée</translation>
</message>
<message><location filename="../ui/probe/readings.py"/>
  <source>Combined factor</source>
  <translation>Facteur combiné</translation>
</message>
<message><location filename="../ui/probe/readings.py"/>
  <source>Error at ground level</source>
  <translation>Altération au sol</translation>
</message>
<message><location filename="../ui/probe/readings.py"/>
  <source>Grid length</source>
  <translation>Longueur en projection</translation>
</message>
<message><location filename="../ui/probe/readings.py"/>
  <source>Ellipsoid length</source>
  <translation>Longueur sur l’ellipsoïde</translation>
</message>
<message><location filename="../ui/probe/readings.py"/>
  <source>Ground length, level</source>
  <translation>Longueur horizontale au sol</translation>
</message>
<message><location filename="../ui/probe/readings.py"/>
  <source>Line scale factor</source>
  <translation>Module linéaire moyen</translation>
</message>
<message><location filename="../ui/probe/readings.py"/>
  <source>Grid bearing</source>
  <translation>Gisement</translation>
</message>
<message><location filename="../ui/probe/readings.py"/>
  <source>Azimuth at the start</source>
  <translation>Azimut au départ</translation>
</message>
<message><location filename="../ui/probe/readings.py"/>
  <source>t − T at the start</source>
  <translation>t − T au départ</translation>
</message>
<message><location filename="../ui/probe/readings.py"/>
  <source>t − T at the end</source>
  <translation>t − T à l’arrivée</translation>
</message>
<message><location filename="../ui/probe/tool.py"/>
  <source>No CRS</source>
  <translation>Aucun SCR</translation>
</message>
<message><location filename="../ui/probe/tool.py"/>
  <source>The map is not in a projected CRS, so it has no grid to measure. Choose a projected CRS for the project, with the button at the right of the status bar.</source>
  <translation>La carte n’est pas dans un SCR projeté : il n’y a pas de projection à mesurer. Choisissez un SCR projeté pour le projet, avec le bouton situé à droite de la barre d’état.</translation>
</message>
<message><location filename="../ui/probe/tool.py"/>
  <source>Start</source>
  <translation>Départ</translation>
</message>
<message><location filename="../ui/probe/tool.py"/>
  <source>Cursor</source>
  <translation>Curseur</translation>
</message>
<message><location filename="../ui/probe/tool.py"/>
  <source>This place is outside the grid's valid range.</source>
  <translation>Ce lieu est hors du domaine de validité de la projection.</translation>
</message>
<message><location filename="../ui/probe/tool.py"/>
  <source>Line</source>
  <translation>Ligne</translation>
</message>
<message><location filename="../ui/probe/tool.py"/>
  <source>The line leaves the grid's valid range.</source>
  <translation>La ligne sort du domaine de validité de la projection.</translation>
</message>
<message><location filename="../ui/probe/tool.py"/>
  <source>Grid bearing = azimuth − convergence + (t − T).</source>
  <translation>Gisement = azimut − convergence + (t − T).</translation>
</message>
<message><location filename="../ui/probe/tool.py"/>
  <source>The grid is not conformal. True north has the grid bearing −convergence.</source>
  <translation>La projection n’est pas conforme. Le nord géographique a pour gisement −convergence.</translation>
</message>
<message><location filename="../ui/probe/tool.py"/>
  <source>Click to start a line.</source>
  <translation>Cliquez pour commencer une ligne.</translation>
</message>
<message><location filename="../ui/probe/tool.py"/>
  <source>Click to end the line. Esc clears it.</source>
  <translation>Cliquez pour terminer la ligne. Échap l’efface.</translation>
</message>
<message><location filename="../ui/probe/tool.py"/>
  <source>Click to start another line. Esc clears this one.</source>
  <translation>Cliquez pour commencer une autre ligne. Échap efface celle-ci.</translation>
</message>
<message><location filename="../ui/sample_data.py"/>
  <source>Add sample data</source>
  <translation>Ajouter des données d’exemple</translation>
</message>
<message><location filename="../ui/sample_data.py"/>
  <source>New Zealand</source>
  <translation>Nouvelle-Zélande</translation>
</message>
<message><location filename="../ui/sample_data.py"/>
  <source>Madagascar, for Laborde's grid</source>
  <translation>Madagascar, pour la projection de Laborde</translation>
</message>
<message><location filename="../ui/sample_data.py"/>
  <source>Jacksboro, with terrain</source>
  <translation>Jacksboro, avec son relief</translation>
</message>
<message><location filename="../ui/sample_data.py"/>
  <source>Iowa's counties, towns and terrain</source>
  <translation>Comtés, villes et relief de l’Iowa</translation>
</message>
<message><location filename="../ui/sample_data.py"/>
  <source>An estate plan to tie to its streets</source>
  <translation>Un plan de lotissement à rattacher à ses rues</translation>
</message>
<message><location filename="../ui/sample_data.py"/>
  <source>An old grid's points and parcels</source>
  <translation>Points et parcelles d’un ancien système plan</translation>
</message>
<message><location filename="../ui/sample_data.py"/>
  <source>Points on several datums</source>
  <translation>Points dans plusieurs systèmes géodésiques</translation>
</message>
<message><location filename="../ui/sample_data.py"/>
  <source>Open the folder</source>
  <translation>Ouvrir le dossier</translation>
</message>
<message><location filename="../ui/tie/actions.py"/>
  <source>Convert the drawing…</source>
  <translation>Convertir le dessin…</translation>
</message>
<message><location filename="../ui/tie/actions.py"/>
  <source>Assign the CRS</source>
  <translation>Attribuer le SCR</translation>
</message>
<message><location filename="../ui/tie/actions.py"/>
  <source>Write copies of the drawing's layers in the world's coordinates.</source>
  <translation>Écrire des copies des couches du dessin en coordonnées terrain.</translation>
</message>
<message><location filename="../ui/tie/actions.py"/>
  <source>Give the drawing's layers the fitted CRS. They keep their own coordinates.</source>
  <translation>Donner le SCR ajusté aux couches du dessin. Elles gardent leurs coordonnées.</translation>
</message>
<message><location filename="../ui/tie/actions.py"/>
  <source>Save pairs…</source>
  <translation>Couples en CSV…</translation>
</message>
<message><location filename="../ui/tie/actions.py"/>
  <source>Write the pairs to a CSV file.</source>
  <translation>Écrire les couples dans un fichier CSV.</translation>
</message>
<message><location filename="../ui/tie/actions.py"/>
  <source>The suspect pair {name} is still in the fit.</source>
  <translation>Le couple suspect {name} est toujours dans l’ajustement.</translation>
</message>
<message><location filename="../ui/tie/actions.py"/>
  <source>No layer is chosen. Tick the drawing's layers under “Drawing”.</source>
  <translation>Aucune couche n’est choisie. Cochez les couches du dessin sous « Dessin ».</translation>
</message>
<message><location filename="../ui/tie/actions.py"/>
  <source>A CRS moves no heights. Convert the drawing to get the world's.</source>
  <translation>Un SCR ne change pas les hauteurs. Convertissez le dessin pour obtenir celles du terrain.</translation>
</message>
<message><location filename="../ui/tie/actions.py"/>
  <source>These layers have a CRS already: {names}. Replace it with the fitted one?</source>
  <translation>Ces couches ont déjà un SCR : {names}. Le remplacer par le SCR ajusté ?</translation>
</message>
<message><location filename="../ui/tie/actions.py"/>
  <source>The fitted CRS is assigned to {names}. The project keeps it; the files are unchanged.</source>
  <translation>Le SCR ajusté est attribué à {names}. Le projet le conserve ; les fichiers sont inchangés.</translation>
</message>
<message><location filename="../ui/tie/actions.py"/>
  <source>A folder for the converted layers</source>
  <translation>Un dossier pour les couches converties</translation>
</message>
<message><location filename="../ui/tie/actions.py"/>
  <source>Converting…</source>
  <translation>Conversion…</translation>
</message>
<message><location filename="../ui/tie/actions.py"/>
  <source>{name} (tied)</source>
  <translation>{name} (rattaché)</translation>
</message>
<message><location filename="../ui/tie/actions.py"/>
  <source>Added to the map: {names}, in {path}.</source>
  <translation>Ajouté à la carte : {names}, dans {path}.</translation>
</message>
<message><location filename="../ui/tie/actions.py"/>
  <source>Not converted: {names}.</source>
  <translation>Non converti : {names}.</translation>
</message>
<message><location filename="../ui/tie/actions.py"/>
  <source>Exporting…</source>
  <translation>Export…</translation>
</message>
<message><location filename="../ui/tie/actions.py"/>
  <source>Writing the report…</source>
  <translation>Rédaction du rapport…</translation>
</message>
<message><location filename="../ui/tie/actions.py"/>
  <source>Save the pairs</source>
  <translation>Enregistrer les couples</translation>
</message>
<message><location filename="../ui/tie/actions.py"/>
  <source>The pairs are in {path}. “Add pairs” reads them back.</source>
  <translation>Les couples sont dans {path}. « Ajouter des couples » les relit.</translation>
</message>
<message><location filename="../ui/tie/form.py"/>
  <source>Tick its layers…</source>
  <translation>Cochez ses couches…</translation>
</message>
<message><location filename="../ui/tie/form.py"/>
  <source>None: a local grid in metres</source>
  <translation>Aucun : un système local en mètres</translation>
</message>
<message><location filename="../ui/tie/form.py"/>
  <source>Drawing</source>
  <translation>Dessin</translation>
</message>
<message><location filename="../ui/tie/form.py"/>
  <source>The layers to put in place: a CAD drawing, a local survey or a scan.</source>
  <translation>Les couches à mettre en place : un dessin de DAO, un levé local ou un plan numérisé.</translation>
</message>
<message><location filename="../ui/tie/form.py"/>
  <source>World CRS</source>
  <translation>SCR terrain</translation>
</message>
<message><location filename="../ui/tie/form.py"/>
  <source>The CRS that the pairs' world coordinates are in. Changing it does not convert them. With longitudes and latitudes, the fit is a site calibration.</source>
  <translation>Le SCR des coordonnées terrain des couples. Le changer ne les convertit pas. Avec des longitudes et des latitudes, l’ajustement est une calibration de chantier.</translation>
</message>
<message><location filename="../ui/tie/form.py"/>
  <source>By the check error</source>
  <translation>Par validation croisée</translation>
</message>
<message><location filename="../ui/tie/form.py"/>
  <source>Keep lengths</source>
  <translation>Conserver les longueurs</translation>
</message>
<message><location filename="../ui/tie/form.py"/>
  <source>Leave them as they are</source>
  <translation>Les laisser telles quelles</translation>
</message>
<message><location filename="../ui/tie/form.py"/>
  <source>Add an offset</source>
  <translation>Ajouter un décalage</translation>
</message>
<message><location filename="../ui/tie/form.py"/>
  <source>Add an inclined plane</source>
  <translation>Ajouter un plan incliné</translation>
</message>
<message><location filename="../ui/tie/form.py"/>
  <source>Like its X and Y</source>
  <translation>Comme ses X et Y</translation>
</message>
<message><location filename="../ui/tie/form.py"/>
  <source>Like its CRS</source>
  <translation>Comme son SCR</translation>
</message>
<message><location filename="../ui/tie/form.py"/>
  <source>The name that QGIS shows for the drawing's new CRS.</source>
  <translation>Le nom que QGIS affiche pour le nouveau SCR du dessin.</translation>
</message>
<message><location filename="../ui/tie/form.py"/>
  <source>The unit of the drawing's coordinates, and so of its new CRS.</source>
  <translation>L’unité des coordonnées du dessin, et donc de son nouveau SCR.</translation>
</message>
<message><location filename="../ui/tie/form.py"/>
  <source>Rigid scale</source>
  <translation>Échelle fixée</translation>
</message>
<message><location filename="../ui/tie/form.py"/>
  <source>The scale that the rigid model holds: world units per drawing unit.</source>
  <translation>L’échelle que fixe le modèle rigide : unités du terrain par unité du dessin.</translation>
</message>
<message><location filename="../ui/tie/form.py"/>
  <source>Polynomial's degree</source>
  <translation>Degré du polynôme</translation>
</message>
<message><location filename="../ui/tie/form.py"/>
  <source>A higher degree bends more, and needs more pairs.</source>
  <translation>Un degré plus élevé déforme davantage et demande plus de couples.</translation>
</message>
<message><location filename="../ui/tie/form.py"/>
  <source>How converted layers get the world's heights. The pairs need both heights.</source>
  <translation>Comment les couches converties reçoivent les hauteurs du terrain. Les couples doivent avoir les deux hauteurs.</translation>
</message>
<message><location filename="../ui/tie/form.py"/>
  <source>Unit of Drawing Z</source>
  <translation>Unité de Z dessin</translation>
</message>
<message><location filename="../ui/tie/form.py"/>
  <source>The unit of the pairs' heights on the drawing.</source>
  <translation>L’unité des hauteurs des couples sur le dessin.</translation>
</message>
<message><location filename="../ui/tie/form.py"/>
  <source>Unit of World Z</source>
  <translation>Unité de Z terrain</translation>
</message>
<message><location filename="../ui/tie/form.py"/>
  <source>The unit of the pairs' heights in the world.</source>
  <translation>L’unité des hauteurs des couples sur le terrain.</translation>
</message>
<message><location filename="../ui/tie/import_dialog.py"/>
  <source>Choose a layer, or open a file…</source>
  <translation>Choisissez une couche ou ouvrez un fichier…</translation>
</message>
<message><location filename="../ui/tie/import_dialog.py"/>
  <source>Open a file</source>
  <translation>Ouvrir un fichier</translation>
</message>
<message><location filename="../ui/tie/import_dialog.py"/>
  <source>Tables and point files</source>
  <translation>Tableaux et fichiers de points</translation>
</message>
<message><location filename="../ui/tie/import_dialog.py"/>
  <source>All files</source>
  <translation>Tous les fichiers</translation>
</message>
<message><location filename="../ui/tie/import_dialog.py"/>
  <source>Add pairs</source>
  <translation>Ajouter des couples</translation>
</message>
<message><location filename="../ui/tie/import_dialog.py"/>
  <source>A table, a file or link lines</source>
  <translation>Un tableau, un fichier ou des lignes de liaison</translation>
</message>
<message><location filename="../ui/tie/import_dialog.py"/>
  <source>Two lists, matched by name</source>
  <translation>Deux listes, appariées par le nom</translation>
</message>
<message><location filename="../ui/tie/import_dialog.py"/>
  <source>Pasted text</source>
  <translation>Du texte collé</translation>
</message>
<message><location filename="../ui/tie/import_dialog.py"/>
  <source>Packed, as DD.MMSS</source>
  <translation>Compactés, en DD.MMSS</translation>
</message>
<message><location filename="../ui/tie/import_dialog.py"/>
  <source>A row for each pair: name, drawing X and Y, world X and Y.</source>
  <translation>Une ligne par couple : nom, X et Y du dessin, X et Y du terrain.</translation>
</message>
<message><location filename="../ui/tie/import_dialog.py"/>
  <source>As the data or the project says</source>
  <translation>Selon les données ou le projet</translation>
</message>
<message><location filename="../ui/tie/import_dialog.py"/>
  <source>Automatic</source>
  <translation>Automatique</translation>
</message>
<message><location filename="../ui/tie/import_dialog.py"/>
  <source>Add</source>
  <translation>Ajouter</translation>
</message>
<message><location filename="../ui/tie/import_dialog.py"/>
  <source>Replace the list</source>
  <translation>Remplacer la liste</translation>
</message>
<message><location filename="../ui/tie/import_dialog.py"/>
  <source>Pairs from</source>
  <translation>Origine des couples</translation>
</message>
<message><location filename="../ui/tie/import_dialog.py"/>
  <source>Where the pairs are.</source>
  <translation>L’endroit où se trouvent les couples.</translation>
</message>
<message><location filename="../ui/tie/import_dialog.py"/>
  <source>A table with both sets of coordinates; points with the other set in their fields; lines drawn from each old place to its new one; or a .points or .loc file.</source>
  <translation>Un tableau contenant les deux jeux de coordonnées ; des points dont les champs portent l’autre jeu ; des lignes tracées de chaque ancienne position à la nouvelle ; ou un fichier .points ou .loc.</translation>
</message>
<message><location filename="../ui/tie/import_dialog.py"/>
  <source>Layer or file</source>
  <translation>Couche ou fichier</translation>
</message>
<message><location filename="../ui/tie/import_dialog.py"/>
  <source>Drawing's points</source>
  <translation>Points du dessin</translation>
</message>
<message><location filename="../ui/tie/import_dialog.py"/>
  <source>The points in local coordinates.</source>
  <translation>Les points en coordonnées locales.</translation>
</message>
<message><location filename="../ui/tie/import_dialog.py"/>
  <source>World's points</source>
  <translation>Points du terrain</translation>
</message>
<message><location filename="../ui/tie/import_dialog.py"/>
  <source>The same points in a known CRS.</source>
  <translation>Les mêmes points dans un SCR connu.</translation>
</message>
<message><location filename="../ui/tie/import_dialog.py"/>
  <source>Text</source>
  <translation>Texte</translation>
</message>
<message><location filename="../ui/tie/import_dialog.py"/>
  <source>Paste rows from a spreadsheet or a report, with or without a header.</source>
  <translation>Collez des lignes d’un tableur ou d’un rapport, avec ou sans en-tête.</translation>
</message>
<message><location filename="../ui/tie/import_dialog.py"/>
  <source>Name in the world</source>
  <translation>Nom sur le terrain</translation>
</message>
<message><location filename="../ui/tie/import_dialog.py"/>
  <source>“Automatic” goes by the header or the geometry. X is the easting or longitude, even where the survey calls its northing X.</source>
  <translation>« Automatique » se fie à l’en-tête ou à la géométrie. X est la coordonnée Est ou la longitude, même si le levé appelle X sa coordonnée Nord.</translation>
</message>
<message><location filename="../ui/tie/import_dialog.py"/>
  <source>The CRS that the world coordinates are in.</source>
  <translation>Le SCR dans lequel sont les coordonnées terrain.</translation>
</message>
<message><location filename="../ui/tie/import_dialog.py"/>
  <source>Angles</source>
  <translation>Angles</translation>
</message>
<message><location filename="../ui/tie/import_dialog.py"/>
  <source>Tick this if 37.3001 means 37°30′01″.</source>
  <translation>Cochez cette case si 37.3001 signifie 37°30′01″.</translation>
</message>
<message><location filename="../ui/tie/import_dialog.py"/>
  <source>Pairs found: {count}. The first, {name}, goes from ({source}) to ({target}).</source>
  <translation>Couples trouvés : {count}. Le premier, {name}, va de ({source}) à ({target}).</translation>
</message>
<message><location filename="../ui/tie/import_dialog.py"/>
  <source>World CRS: {name}.</source>
  <translation>SCR terrain : {name}.</translation>
</message>
<message><location filename="../ui/tie/import_dialog.py"/>
  <source>The world coordinates look like longitudes and latitudes. Choose their CRS above.</source>
  <translation>Les coordonnées terrain ressemblent à des longitudes et des latitudes. Choisissez leur SCR ci-dessus.</translation>
</message>
<message><location filename="../ui/tie/import_dialog.py"/>
  <source>The data names no CRS, so the world coordinates are taken as {name}.</source>
  <translation>Les données n’indiquent aucun SCR ; les coordonnées terrain sont donc prises en {name}.</translation>
</message>
<message><location filename="../ui/tie/import_dialog.py"/>
  <source>The data names no CRS. Choose one to put the drawing on the map.</source>
  <translation>Les données n’indiquent aucun SCR. Choisissez-en un pour placer le dessin sur la carte.</translation>
</message>
<message><location filename="../ui/tie/marks.py"/>
  <source>Residual of {length:g} m</source>
  <translation>Résidu de {length:g} m</translation>
</message>
<message><location filename="../ui/tie/model_table.py"/>
  <source>Check (m)</source>
  <translation>Contrôle (m)</translation>
</message>
<message><location filename="../ui/tie/model_table.py"/>
  <source>Click a model to use it. The simplest that predicts about as well as any is in bold.</source>
  <translation>Cliquez sur un modèle pour l’utiliser. Le plus simple qui prédit à peu près aussi bien que les autres est en gras.</translation>
</message>
<message><location filename="../ui/tie/model_table.py"/>
  <source>The typical residual. It tends to fall as a model gets more freedom.</source>
  <translation>Le résidu typique. Il tend à baisser quand le modèle gagne en liberté.</translation>
</message>
<message><location filename="../ui/tie/model_table.py"/>
  <source>The typical error at a pair that is left out of the fit. Expect that much between the pairs.</source>
  <translation>L’erreur typique en un couple écarté de l’ajustement. C’est celle à attendre entre les couples.</translation>
</message>
<message><location filename="../ui/tie/model_table.py"/>
  <source>Conformal polynomial, degree {degree}</source>
  <translation>Polynôme conforme, degré {degree}</translation>
</message>
<message><location filename="../ui/tie/model_table.py"/>
  <source>Shift</source>
  <translation>Translation</translation>
</message>
<message><location filename="../ui/tie/model_table.py"/>
  <source>Rigid</source>
  <translation>Rigide</translation>
</message>
<message><location filename="../ui/tie/model_table.py"/>
  <source>Helmert</source>
  <translation>Helmert</translation>
</message>
<message><location filename="../ui/tie/model_table.py"/>
  <source>Affine</source>
  <translation>Affine</translation>
</message>
<message><location filename="../ui/tie/model_table.py"/>
  <source>Conformal polynomial</source>
  <translation>Polynôme conforme</translation>
</message>
<message><location filename="../ui/tie/model_table.py"/>
  <source>Moves the drawing, and neither turns nor scales it. It needs one pair.</source>
  <translation>Déplace le dessin, sans rotation ni changement d’échelle. Il faut un couple.</translation>
</message>
<message><location filename="../ui/tie/model_table.py"/>
  <source>Moves and turns the drawing, and keeps its lengths. It needs two pairs.</source>
  <translation>Déplace et tourne le dessin, et conserve ses longueurs. Il faut deux couples.</translation>
</message>
<message><location filename="../ui/tie/model_table.py"/>
  <source>Moves, turns and scales the drawing, and keeps its shapes. It needs two pairs.</source>
  <translation>Déplace, tourne et met à l’échelle le dessin, et conserve ses formes. Il faut deux couples.</translation>
</message>
<message><location filename="../ui/tie/model_table.py"/>
  <source>Also stretches and shears the drawing, as a scan may need. It needs three pairs.</source>
  <translation>Étire et cisaille aussi le dessin, comme peut l’exiger un plan numérisé. Il faut trois couples.</translation>
</message>
<message><location filename="../ui/tie/model_table.py"/>
  <source>Also bends the drawing, as an old survey may need, but keeps small shapes. It needs many pairs.</source>
  <translation>Courbe aussi le dessin, comme peut l’exiger un levé ancien, mais conserve les petites formes. Il faut de nombreux couples.</translation>
</message>
<message><location filename="../ui/tie/pair_table.py"/>
  <source>Pair</source>
  <translation>Couple</translation>
</message>
<message><location filename="../ui/tie/pair_table.py"/>
  <source>Residual (m)</source>
  <translation>Résidu (m)</translation>
</message>
<message><location filename="../ui/tie/pair_table.py"/>
  <source>Height (m)</source>
  <translation>Hauteur (m)</translation>
</message>
<message><location filename="../ui/tie/pair_table.py"/>
  <source>Untick a pair to leave it out of the fit. Double-click a name or a coordinate to change it.</source>
  <translation>Décochez un couple pour l’écarter de l’ajustement. Double-cliquez sur un nom ou une coordonnée pour les modifier.</translation>
</message>
<message><location filename="../ui/tie/pair_table.py"/>
  <source>How far the fit puts the point from its place in the world.</source>
  <translation>La distance entre le point ajusté et sa position sur le terrain.</translation>
</message>
<message><location filename="../ui/tie/pair_table.py"/>
  <source>The same distance for a fit to all the other pairs. A wrong pair stands out here.</source>
  <translation>La même distance pour un ajustement sur tous les autres couples. Un couple faux y ressort.</translation>
</message>
<message><location filename="../ui/tie/pair_table.py"/>
  <source>The fitted height less the given one. Untick it to leave out only the pair's height.</source>
  <translation>La hauteur ajustée moins la hauteur donnée. Décochez-la pour n’écarter que la hauteur du couple.</translation>
</message>
<message><location filename="../ui/tie/pair_table.py"/>
  <source>This pair disagrees with the others. Correct it, or untick it.</source>
  <translation>Ce couple est en désaccord avec les autres. Corrigez-le ou décochez-le.</translation>
</message>
<message><location filename="../ui/tie/pair_table.py"/>
  <source>Pairs of points</source>
  <translation>Couples de points</translation>
</message>
<message><location filename="../ui/tie/pair_table.py"/>
  <source>Drawing X</source>
  <translation>X dessin</translation>
</message>
<message><location filename="../ui/tie/pair_table.py"/>
  <source>Drawing Y</source>
  <translation>Y dessin</translation>
</message>
<message><location filename="../ui/tie/pair_table.py"/>
  <source>World X</source>
  <translation>X terrain</translation>
</message>
<message><location filename="../ui/tie/pair_table.py"/>
  <source>World Y</source>
  <translation>Y terrain</translation>
</message>
<message><location filename="../ui/tie/pair_table.py"/>
  <source>Drawing Z</source>
  <translation>Z dessin</translation>
</message>
<message><location filename="../ui/tie/pair_table.py"/>
  <source>World Z</source>
  <translation>Z terrain</translation>
</message>
<message><location filename="../ui/tie/pairs.py"/>
  <source>The list has these pairs already ({count}): {names}. Remove them first, or replace the list.</source>
  <translation>La liste contient déjà ces couples ({count}) : {names}. Supprimez-les d’abord, ou remplacez la liste.</translation>
</message>
<message><location filename="../ui/tie/pairs.py"/>
  <source>Names that were taken got a number: {names}.</source>
  <translation>Les noms déjà pris ont reçu un numéro : {names}.</translation>
</message>
<message><location filename="../ui/tie/pairs.py"/>
  <source>Pairs without a standard deviation were given the largest, {sigma:g} m.</source>
  <translation>Les couples sans écart-type ont reçu le plus grand, {sigma:g} m.</translation>
</message>
<message><location filename="../ui/tie/pairs.py"/>
  <source>Each pair needs a name of its own, and “{name}” is empty or taken.</source>
  <translation>Chaque couple doit avoir son propre nom, et « {name} » est vide ou déjà pris.</translation>
</message>
<message><location filename="../ui/tie/pairs_page.py"/>
  <source>Add pairs…</source>
  <translation>Ajouter des couples…</translation>
</message>
<message><location filename="../ui/tie/pairs_page.py"/>
  <source>Take pairs from layers, a file or pasted text.</source>
  <translation>Prendre des couples dans des couches, un fichier ou du texte collé.</translation>
</message>
<message><location filename="../ui/tie/pairs_page.py"/>
  <source>Click a point of the drawing, and then its place in the world. Hold Ctrl not to snap.</source>
  <translation>Cliquez sur un point du dessin, puis sur sa position sur le terrain. Maintenez Ctrl pour ne pas accrocher.</translation>
</message>
<message><location filename="../ui/tie/pairs_page.py"/>
  <source>Pick on the map</source>
  <translation>Pointer</translation>
</message>
<message><location filename="../ui/tie/pairs_page.py"/>
  <source>Remove</source>
  <translation>Supprimer</translation>
</message>
<message><location filename="../ui/tie/pairs_page.py"/>
  <source>Remove the selected pairs.</source>
  <translation>Supprimer les couples sélectionnés.</translation>
</message>
<message><location filename="../ui/tie/pairs_page.py"/>
  <source>Undo</source>
  <translation>Annuler la modification</translation>
</message>
<message><location filename="../ui/tie/pairs_page.py"/>
  <source>Undo the last change to the pairs.</source>
  <translation>Annuler la dernière modification des couples.</translation>
</message>
<message><location filename="../ui/tie/pairs_page.py"/>
  <source>Zoom to the drawing.</source>
  <translation>Zoomer sur le dessin.</translation>
</message>
<message><location filename="../ui/tie/pairs_page.py"/>
  <source>World</source>
  <translation>Terrain</translation>
</message>
<message><location filename="../ui/tie/pairs_page.py"/>
  <source>Zoom to the pairs in the world.</source>
  <translation>Zoomer sur les couples sur le terrain.</translation>
</message>
<message><location filename="../ui/tie/pairs_page.py"/>
  <source>Preview</source>
  <translation>Aperçu</translation>
</message>
<message><location filename="../ui/tie/pairs_page.py"/>
  <source>Show the drawing in its new place.</source>
  <translation>Montrer le dessin à sa nouvelle place.</translation>
</message>
<message><location filename="../ui/tie/pairs_page.py"/>
  <source>Centre the map on this pair</source>
  <translation>Centrer la carte sur ce couple</translation>
</message>
<message><location filename="../ui/tie/pairs_page.py"/>
  <source>Exchange the drawing's X and Y</source>
  <translation>Échanger les X et Y du dessin</translation>
</message>
<message><location filename="../ui/tie/panel.py"/>
  <source>Tie to the world</source>
  <translation>Rattachement au terrain</translation>
</message>
<message><location filename="../ui/tie/panel.py"/>
  <source>Pairs</source>
  <translation>Couples</translation>
</message>
<message><location filename="../ui/tie/panel.py"/>
  <source>Options</source>
  <translation>Options</translation>
</message>
<message><location filename="../ui/tie/panel.py"/>
  <source>Only the pairs' X and Y were exchanged, and not the layers'. Check the preview.</source>
  <translation>Seuls les X et Y des couples ont été échangés, pas ceux des couches. Vérifiez l’aperçu.</translation>
</message>
<message><location filename="../ui/tie/panel.py"/>
  <source>Removed from the project, and so from the drawing: {names}. The pairs are kept.</source>
  <translation>Retiré du projet, et donc du dessin : {names}. Les couples sont conservés.</translation>
</message>
<message><location filename="../ui/tie/panel.py"/>
  <source>Pairs ({count})</source>
  <translation>Couples ({count})</translation>
</message>
<message><location filename="../ui/tie/panel.py"/>
  <source>Leave out {name}</source>
  <translation>Écarter {name}</translation>
</message>
<message><location filename="../ui/tie/panel.py"/>
  <source>Fitting…</source>
  <translation>Ajustement…</translation>
</message>
<message><location filename="../ui/tie/panel.py"/>
  <source>A pair is a point of the drawing with its place in the world. Add some, or pick them on the map.</source>
  <translation>Un couple est un point du dessin avec sa position sur le terrain. Ajoutez-en, ou pointez-les sur la carte.</translation>
</message>
<message><location filename="../ui/tie/panel.py"/>
  <source>They are left untouched, so the project will not keep new ones.</source>
  <translation>Ils sont laissés intacts ; le projet n’en conservera donc pas de nouveaux.</translation>
</message>
<message><location filename="../ui/tie/panel.py"/>
  <source>Discard the project's pairs</source>
  <translation>Abandonner les couples du projet</translation>
</message>
<message><location filename="../ui/tie/picker.py"/>
  <source>Click a point of the drawing.</source>
  <translation>Cliquez sur un point du dessin.</translation>
</message>
<message><location filename="../ui/tie/picker.py"/>
  <source>Now click its place in the world, or press Esc.</source>
  <translation>Cliquez maintenant sur sa position sur le terrain, ou appuyez sur Échap.</translation>
</message>
<message><location filename="../ui/tie/picker.py"/>
  <source>That place lies outside the range of {name}. Check the world's CRS.</source>
  <translation>Cette position est hors du domaine de validité de {name}. Vérifiez le SCR terrain.</translation>
</message>
<message><location filename="../ui/tie/results.py"/>
  <source>{name} is suspect: the other pairs put it {miss} m away. Correct it, or leave it out.</source>
  <translation>{name} est suspect : les autres couples le placent à {miss} m de là. Corrigez-le ou écartez-le.</translation>
</message>
<message><location filename="../ui/tie/results.py"/>
  <source>There are too few pairs to check the fit, so a wrong one would not show. Add more.</source>
  <translation>Il y a trop peu de couples pour contrôler l’ajustement ; un couple faux passerait inaperçu. Ajoutez-en.</translation>
</message>
<message><location filename="../ui/tie/results.py"/>
  <source>Between the pairs, expect an error of about {check} m.</source>
  <translation>Entre les couples, attendez-vous à une erreur d’environ {check} m.</translation>
</message>
<message><location filename="../ui/tie/results.py"/>
  <source>Scale {scale}, turned {turn}° clockwise.</source>
  <translation>Échelle {scale}, rotation de {turn}° dans le sens horaire.</translation>
</message>
<message><location filename="../ui/tie/runs.py"/>
  <source>The scan “{name}” can only be placed in a CRS. Choose the world's.</source>
  <translation>Le plan numérisé « {name} » ne peut être placé que dans un SCR. Choisissez celui du terrain.</translation>
</message>
<message><location filename="../ui/tie/runs.py"/>
  <source>“{name}” was not converted: {reason}</source>
  <translation>« {name} » n’a pas été converti : {reason}</translation>
</message>
<message><location filename="../ui/tie/runs.py"/>
  <source>“{name}”: {text}</source>
  <translation>« {name} » : {text}</translation>
</message>
<message><location filename="../ui/tie/scene.py"/>
  <source>QGIS takes these layers to be in degrees: {names}. If they are a drawing, clear their CRS before you pick on them.</source>
  <translation>QGIS considère que ces couches sont en degrés : {names}. S’il s’agit d’un dessin, retirez leur SCR avant d’y pointer.</translation>
</message>
<message><location filename="../ui/tie/scene.py"/>
  <source>The pairs lie far from the drawing. Check its layers, and the order of X and Y.</source>
  <translation>Les couples sont loin du dessin. Vérifiez ses couches et l’ordre de X et Y.</translation>
</message>
<message><location filename="../ui/tie/state.py"/>
  <source>The heights are depths, or in a rare unit. Only “Fit a grid to common points” takes those.</source>
  <translation>Les hauteurs sont des profondeurs, ou dans une unité rare. Seul « Ajuster un système plan sur des points communs » les accepte.</translation>
</message>
<message><location filename="../ui/tie/state.py"/>
  <source>These pairs are in {new}, and those in the list in {old}. Replace the list, or convert them first.</source>
  <translation>Ces couples sont en {new}, et ceux de la liste en {old}. Remplacez la liste, ou convertissez-les d’abord.</translation>
</message>
<message><location filename="../ui/tie/state.py"/>
  <source>These pairs state other units than those under “Options”. Replace the list instead.</source>
  <translation>Ces couples indiquent d’autres unités que celles des « Options ». Remplacez plutôt la liste.</translation>
</message>
<message><location filename="../ui/tie/state.py"/>
  <source>The units under “Options” are still those of the earlier pairs. Check them.</source>
  <translation>Les unités sous « Options » sont encore celles des couples précédents. Vérifiez-les.</translation>
</message>
<message><location filename="../ui/tie/state.py"/>
  <source>The pairs that this project holds are damaged, and cannot be shown.</source>
  <translation>Les couples que contient ce projet sont endommagés et ne peuvent pas être affichés.</translation>
</message>
<message><location filename="../ui/tie/state.py"/>
  <source>This project holds pairs from a newer Isoscale. Update the plugin to see them.</source>
  <translation>Ce projet contient des couples issus d’une version plus récente d’Isoscale. Mettez l’extension à jour pour les voir.</translation>
</message>
<message><location filename="../ui/tie/trials.py"/>
  <source>No pair is ticked. Tick those that the fit is to use.</source>
  <translation>Aucun couple n’est coché. Cochez ceux que l’ajustement doit utiliser.</translation>
</message>
<message><location filename="../ui/toolbox/next_steps.py"/>
  <source>Done.</source>
  <translation>Terminé.</translation>
</message>
<message><location filename="../ui/toolbox/next_steps.py"/>
  <source>The best is “{name}”.</source>
  <translation>Le meilleur est « {name} ».</translation>
</message>
<message><location filename="../ui/toolbox/next_steps.py"/>
  <source>“{name}” is ready.</source>
  <translation>Le SCR « {name} » est prêt.</translation>
</message>
<message><location filename="../ui/toolbox/next_steps.py"/>
  <source>Transform a layer…</source>
  <translation>Transformer une couche…</translation>
</message>
<message><location filename="../ui/toolbox/next_steps.py"/>
  <source>Print layout</source>
  <translation>Mise en page</translation>
</message>
<message><location filename="../ui/toolbox/next_steps.py"/>
  <source>Open the report</source>
  <translation>Ouvrir le rapport</translation>
</message>
<message><location filename="../ui/toolbox/next_steps.py"/>
  <source>Copy the CRS as WKT</source>
  <translation>Copier le SCR en WKT</translation>
</message>
<message><location filename="../ui/toolbox/next_steps.py"/>
  <source>Copy the PROJ pipeline</source>
  <translation>Copier le pipeline PROJ</translation>
</message>
<message><location filename="../ui/toolbox/next_steps.py"/>
  <source>Assign to a layer</source>
  <translation>Assigner à une couche</translation>
</message>
<message><location filename="../ui/toolbox/next_steps.py"/>
  <source>Reproject a vector layer to it…</source>
  <translation>Y reprojeter une couche vecteur…</translation>
</message>
<message><location filename="../ui/toolbox/next_steps.py"/>
  <source>Reproject a raster to it…</source>
  <translation>Y reprojeter un raster…</translation>
</message>
<message><location filename="../ui/toolbox/next_steps.py"/>
  <source>Map its distortion…</source>
  <translation>Cartographier ses déformations…</translation>
</message>
<message><location filename="../ui/toolbox/next_steps.py"/>
  <source>Export it for CAD and the field…</source>
  <translation>L’exporter pour la DAO et le terrain…</translation>
</message>
<message><location filename="../ui/toolbox/next_steps.py"/>
  <source>Add the drawing to the project first</source>
  <translation>Ajoutez d’abord le plan au projet</translation>
</message>
<message><location filename="../ui/toolbox/next_steps.py"/>
  <source>“{name}” has the new CRS in this project. Its file is unchanged.</source>
  <translation>« {name} » a le nouveau SCR dans ce projet. Son fichier est inchangé.</translation>
</message>
<message><location filename="../ui/toolbox/next_steps.py"/>
  <source>It is on the clipboard.</source>
  <translation>C’est dans le presse-papiers.</translation>
</message>
<message><location filename="../ui/toolbox/next_steps.py"/>
  <source>It is at {path}.</source>
  <translation>Emplacement : {path}.</translation>
</message>
</context>
</TS>
