"""Linear algebra over any integral domain, with FLINT doing it for Z, Q and GF(p)."""
