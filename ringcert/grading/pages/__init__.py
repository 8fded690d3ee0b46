"""The HTML pages. None has a script or an outside resource."""
