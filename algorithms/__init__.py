"""The Processing algorithms: they read parameters, call ``geodesy`` and write."""
