"""The open places of the standard. The first choice of each is the default."""

READINGS = {
    "n1-count": ("five", "three"),
    "f3-b60": ("both", "table", "text"),
    "f7-scheme-2": ("required", "omitted"),
    "a4-scheme-2": ("required", "omitted"),
    "f7-undercut-b60": ("printed", "psi-c"),
    "f7-km-uncracked": ("table", "text"),
    "f8-sizes": ("table", "text"),
    "no-torque": ("f6", "f5"),
    "b15-scope": ("basic", "all"),
    "k-between": ("lower", "interpolate"),
    "steel-strength": ("declared", "lowest", "mean"),
    "bending": ("printed", "european"),
    "scatter-scope": ("pull-out", "all"),
    "f3-tolerance": ("two-percent", "none"),
    "cone": ("printed", "lower"),
    "base-value": ("both-classes", "b25-only"),
    "b60-reference": ("direct", "scaled"),
    "formula-5-12": ("minimum", "product"),
    "untested-sizes": ("worst", "neighbours"),
    "f5-strength": ("printed", "class"),
    "f6-retest": ("none", "one-failure"),
    "gamma-vs": ("stricter", "printed", "european"),
    "k-at-60": ("two", "one"),
    "stiffness-scatter": ("restrict", "fail"),
    "gamma-bt": ("printed", "design-code"),
}


def choose(chosen):
    for name, choice in chosen.items():
        if choice not in READINGS[name]:
            raise ValueError(f"{name} has no choice {choice}")
    return {name: chosen.get(name, choices[0]) for name, choices in READINGS.items()}
