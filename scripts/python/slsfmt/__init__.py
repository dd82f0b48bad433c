"""The slsfmt command, for `python -m slsfmt`."""
