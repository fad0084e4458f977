"""Algebras, irreps, representations and subalgebras, with their names and notation."""
