# A reviewer's decisions on case.yaml, with synthetic data. Do not edit: it must open as it is in every later version.
accepted:
  - rule: sampling-act
    by: Reviewer
    reason: Sampled in the reviewer's presence
    fingerprint: a22b65c2c4-74d483f193-6078e5b4a446bedfec85
confirmed:
  - {rule: set-aside, test: old, by: Reviewer, reason: The journal shows another batch}
readings: {k-between: interpolate}
