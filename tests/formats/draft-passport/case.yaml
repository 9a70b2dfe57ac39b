# Synthetic. The first release wrote the draft beside this file from it.
standard: gost-r-56731-2023
product: {anchor_type: screw, scheme: 4}
sizes: [{id: S8}]
