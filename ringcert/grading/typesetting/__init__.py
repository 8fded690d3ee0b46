"""Mathematics set as MathML, which a browser shows with no script, and as LaTeX for Moodle."""
