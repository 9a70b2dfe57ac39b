# The piece as a decision graph of zen-engine, which is given it as JSON. `series` is [reference, tested].
nodes:
  - {id: request, name: request, type: inputNode}

  - id: fractile
    name: Table 5.2
    type: decisionTableNode
    content:
      <<: &each_series {executionMode: loop, inputField: series, outputPath: series, passThrough: true}
      hitPolicy: first
      inputs: [{id: n, name: n, field: len(loads)}]
      outputs: [{id: K, name: K, field: K}]
      rules:
        - {_id: n3, n: "[3..4)", K: "5.310"}
        - {_id: n4, n: "[4..5)", K: "3.957"}
        - {_id: n5, n: "[5..6)", K: "3.400"}
        - {_id: n6, n: "[6..7)", K: "3.091"}
        - {_id: n7, n: "[7..8)", K: "2.894"}
        - {_id: n8, n: "[8..9)", K: "2.755"}
        - {_id: n9, n: "[9..10)", K: "2.649"}
        - {_id: n10, n: "[10..15)", K: "2.568"}
        - {_id: n15, n: "[15..20)", K: "2.329"}
        - {_id: n20, n: "[20..25)", K: "2.208"}
        - {_id: n25, n: "[25..30)", K: "2.132"}
        - {_id: n30, n: "[30..40)", K: "2.080"}
        - {_id: n40, n: "[40..50)", K: "2.010"}
        - {_id: n50, n: ">= 50", K: "1.965"}

  - id: statistics
    name: Scaling and statistics
    type: expressionNode
    content:
      <<: *each_series
      expressions:
        - {id: factor, key: factor, value: (R_class / R_test) ^ m}
        - {id: scaled, key: scaled, value: "map(loads, # * $.factor)"}
        - {id: mean, key: mean, value: avg($.scaled)}
        - {id: squares, key: squares, value: "sum(map($.scaled, (# - $.mean) ^ 2))"}
        - {id: cv, key: cv, value: 100 * ($.squares / (len(loads) - 1)) ^ 0.5 / $.mean}
        - {id: characteristic, key: characteristic, value: $.mean * (1 - K * $.cv / 100)}

  - id: ratio
    name: Against the reference
    type: expressionNode
    content:
      passThrough: true
      expressions:
        - id: alpha_F
          key: alpha_F
          value: min([series[1].mean / series[0].mean, series[1].characteristic / series[0].characteristic])

  - id: setting
    name: Table 5.3
    type: decisionTableNode
    content:
      passThrough: true
      hitPolicy: first
      # Comparisons have no tolerance, so a value on a limit needs rounding to meet it.
      inputs: [{id: alpha, name: alpha_F, field: "round(alpha_F, 9)"}]
      outputs: [{id: gamma, name: gamma, field: gamma}]
      rules:
        - {_id: high, alpha: ">= 0.95", gamma: "1.0"}
        - {_id: middle, alpha: "[0.8..0.95)", gamma: "1.2"}
        - {_id: low, alpha: "[0.7..0.8)", gamma: "1.4"}

  - {id: response, name: response, type: outputNode}

edges:
  - {id: a, sourceId: request, targetId: fractile}
  - {id: b, sourceId: fractile, targetId: statistics}
  - {id: c, sourceId: statistics, targetId: ratio}
  - {id: d, sourceId: ratio, targetId: setting}
  - {id: e, sourceId: setting, targetId: response}
