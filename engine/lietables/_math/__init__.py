"""Mathematics on integer labels and matrices. Nothing here knows names, text or files."""
