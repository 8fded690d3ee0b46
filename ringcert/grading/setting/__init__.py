"""`ringcert assign`: drawing each student's numbers, and writing out what they are given."""
