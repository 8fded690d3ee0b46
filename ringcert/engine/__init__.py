"""Deciding claims and verifying certificates, alone or in batches."""
