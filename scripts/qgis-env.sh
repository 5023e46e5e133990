# Sourced by the other scripts. Finds QGIS, installing it on Debian or Ubuntu if there is none, and sets:
#   ROOT          the checkout
#   QGIS_PYTHON   the Python that has PyQGIS
#   QGIS_PROCESS  the qgis_process program
# To choose a conda QGIS, activate its environment or set ISOSCALE_QGIS_PREFIX to its folder.

ROOT=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
export QT_QPA_PLATFORM=${QT_QPA_PLATFORM:-offscreen}

apt_install() {
    if ! command -v apt-get >/dev/null; then
        echo "Install these, or your system's equivalents, and try again: $*" >&2
        return 1
    fi
    local root=()
    [ "$(id -u)" = 0 ] || root=(sudo)
    echo "Installing $*" >&2
    "${root[@]}" apt-get update -qq >&2
    "${root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "$@" >&2
}

has_module() {
    "$1" -c 'import importlib.util, sys; sys.exit(not importlib.util.find_spec(sys.argv[1]))' "$2" 2>/dev/null
}

activate_conda() {
    local script options=$-
    export CONDA_PREFIX=$1 PATH=$1/bin:$PATH
    set +eu
    for script in "$1"/etc/conda/activate.d/*{qgis,gdal,proj}*.sh; do
        [ -f "$script" ] && . "$script" >/dev/null
    done
    [[ $options == *e* ]] && set -e
    [[ $options == *u* ]] && set -u
    QGIS_PYTHON=$1/bin/python QGIS_PROCESS=$1/bin/qgis_process QGIS_IS_CONDA=1
}

find_qgis() {
    local prefix on_path
    on_path=$(command -v qgis_process || true)
    for prefix in "${ISOSCALE_QGIS_PREFIX:-}" "${CONDA_PREFIX:-}" "${on_path%/bin/qgis_process}"; do
        if [ -d "$prefix/conda-meta" ] && [ -x "$prefix/bin/qgis_process" ]; then
            activate_conda "$prefix"
            return
        fi
    done
    if [ -n "${ISOSCALE_QGIS_PREFIX:-}" ]; then
        echo "There is no conda QGIS in $ISOSCALE_QGIS_PREFIX." >&2
        return 1
    fi
    QGIS_PYTHON=/usr/bin/python3 QGIS_IS_CONDA=
    if ! has_module "$QGIS_PYTHON" qgis || ! command -v qgis_process >/dev/null; then
        apt_install qgis python3-qgis qgis-providers fonts-dejavu-core
    fi
    # Debian 12's wrapper script is broken; the program behind it works.
    QGIS_PROCESS=$(command -v qgis_process.bin || command -v qgis_process)
}

# Installs those of the named Python packages that QGIS's Python lacks.
need_modules() {
    local name missing=()
    for name in "$@"; do
        has_module "$QGIS_PYTHON" "$name" || missing+=("$name")
    done
    if [ ${#missing[@]} = 0 ]; then
        return
    elif [ -n "$QGIS_IS_CONDA" ]; then
        "$QGIS_PYTHON" -m pip install --quiet "${missing[@]}" >&2
    else
        apt_install "${missing[@]/#/python3-}"
    fi
}

find_qgis
# conda turns the network on, and PROJ would then try to download grids.
export ROOT QGIS_PYTHON QGIS_PROCESS PROJ_NETWORK=OFF
