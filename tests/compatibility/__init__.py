"""What version 0.1.0 did with the files in released/, which every later version must still do."""
