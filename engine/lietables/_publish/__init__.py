"""From records to the website: Jinja -> HTML, LaTeX, CSV, JSON -> MkDocs."""
