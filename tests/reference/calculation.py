"""From a case to its programme, findings and values."""

from . import other_series, passport
from .arithmetic import known
from .dossier import Dossier
from .pullout import PULL_OUT, assess_pull_out

# In this order, because later series are set against earlier ones.
ASSESSORS = {
    "N1": other_series.assess_steel,
    "N2": other_series.assess_over_torque,
    **dict.fromkeys(PULL_OUT, assess_pull_out),
    "F4": other_series.assess_wrench_setting,
    "F5": other_series.assess_wrench_setting,
    "F6": other_series.assess_impact_setting,
    "F9": other_series.assess_least_distances,
    "F10": other_series.assess_corner,
    "V1": other_series.assess_shear,
    "V2": other_series.assess_shear,
}


def calculate(case: dict, readings: dict | None = None) -> dict:
    """The whole programme, the `limited` and `fail` findings of section 5 on tests, and the values.

    An unknown or withheld value is None; one that does not apply is left out. `readings` override the case's own.
    """
    dossier = Dossier(case, readings)
    for series, assess in ASSESSORS.items():
        for run in dossier.runs:
            if run.series == series:
                assess(dossier, run)
    values = [entry({"test": run.id}, *item) for run in dossier.runs for item in run.values.items()]
    for size in dossier.sizes.values():
        values += [entry({"size": size["id"]}, *item) for group in passport.GROUPS for item in group(dossier, size)]
    findings = [finding for run in dossier.runs for finding in run.findings]
    return {"programme": dossier.rows(), "findings": findings, "values": values}


def entry(subject, name, value, rest=None):
    shown = value if value is not None and known(value) else None
    return {"name": name, "subject": subject | (rest or {}), "value": shown}
