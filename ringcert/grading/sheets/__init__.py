"""Reading a sheet: from tables through headers and columns to students and their attempts."""
