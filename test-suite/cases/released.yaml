# The interface of release 4db22d7. Entries may be added, and none may go or change.
entries:
  - names: [uri-template-lint, "@uri-template-lint/validator"]
    functions:
      - UriTemplateError
      - advise
      - expand
      - expandLenient
      - fromRoute
      - isValid
      - matchAll
      - parse
      - uriTemplate
      - validate
    types:
      - Diagnostic
      - DiagnosticCode
      - ExpandOptions
      - Expression
      - Level
      - Literal
      - Match
      - MatchOptions
      - MatchedValue
      - Operator
      - Options
      - Part
      - Span
      - Suggestion
      - Template
      - Value
      - Values
      - VariableNames<"{a}">
      - VariableSpec
  - names: [uri-template-lint/ajv, "@uri-template-lint/ajv-format"]
    functions: [default]
  - names: [uri-template-lint/ajv/runtime, "@uri-template-lint/ajv-format/runtime"]
    functions: [createFormat, findProblems]
    types: [Format, KeywordOptions, Problem]
  - names: [uri-template-lint/eslint, "@uri-template-lint/eslint-plugin"]
    objects: [default]
  - names:
      - uri-template-lint/spectral
      - uri-template-lint/spectral/level-1
      - uri-template-lint/spectral/level-2
      - uri-template-lint/spectral/level-3
      - "@uri-template-lint/spectral-ruleset"
      - "@uri-template-lint/spectral-ruleset/level-1"
      - "@uri-template-lint/spectral-ruleset/level-2"
      - "@uri-template-lint/spectral-ruleset/level-3"
    objects: [default]
  - names: ["@uri-template-lint/cli"]
    functions: [run]
  - names: ["@uri-template-lint/documents"]
    functions: [detectKind, lintDocument]
    objects: [rules]
    types:
      - DocumentKind
      - Finding
      - LintOptions
      - LintResult
      - Loader
      - Location
      - RuleId
      - RuleInfo
      - Severity
      - SourceDocument
      - UnresolvedReference

documentRules:
  template-syntax: error
  template-suspicious: warn
  template-level: "off"
  path-syntax: error
  path-characters: warn
  path-query-or-fragment: warn
  path-foreign-syntax: warn
  path-parameters: error
  path-repeated-name: warn
  path-identical: error
  path-ambiguous: "off"
  path-portable-name: "off"
  server-url: error
  server-variables: error
  server-variable-advice: warn
  runtime-expression: error
  format-mismatch: warn
  hyper-schema-variables: warn
  hal-link: error
  hal-templated: warn
  hal-curies: warn

eslintRules:
  valid-template: error
  no-suspicious-template: warn
  no-interpolation: warn
  template-variables: warn

# Each code, with a text that gets it from `validate` at level 3 or from `advise`.
codes:
  not-a-string: 5
  invalid-literal: /a b
  invalid-percent-encoding: /50%off
  unclosed-expression: /{id
  unmatched-brace: /id}
  doubled-braces: /{{id}}
  nested-expression: "{a{b}}"
  empty-expression: "{?}"
  reserved-operator: "{!id}"
  legacy-operator: "{-list|/|a}"
  misplaced-operator: "{path+}"
  missing-variable: "{a,,b}"
  whitespace-in-expression: "{?a, b}"
  invalid-name-character: "{sort-by}"
  misplaced-dot: "{a..b}"
  optional-marker: "{id?}"
  default-value: "{page=1}"
  pattern-constraint: '{id:\d+}'
  invalid-prefix: "{id:0}"
  invalid-modifier: "{id:3*}"
  level-exceeded: "{id*}"
  repeated-query: /s?x=1{?b}
  continuation-without-query: /s{&x}
  after-fragment: /s{#f}{?q}
  doubled-slash: /a/{/x}
  escaped-braces: /o/%7Bid%7D
  colon-parameter: /users/:id
  dollar-placeholder: /users/${id}
  invisible-character: "/a\u200bb"

# Run beside error.yaml, warning.yaml, spaced.yaml, other.json and off.json: see released.test.ts.
flags:
  - {
      args: error.yaml --format compact,
      status: 1,
      prints: '^error.yaml:3:6: error: .*\[path-syntax]',
    }
  - { args: error.yaml -f pretty, status: 1, prints: '^error\[path-syntax]' }
  - { args: error.yaml -f json, status: 1, prints: '^\[\s+\{' }
  - { args: error.yaml -f github, status: 1, prints: "^::error file=error.yaml,line=3" }
  - { args: error.yaml -f sarif, status: 1, prints: '"version": "2.1.0"' }
  - { args: error.yaml -f junit, status: 1, prints: "<failure " }
  - { args: error.yaml --output out.txt, status: 1, prints: ^$, file: [out.txt, path-syntax] }
  - { args: error.yaml -o out.txt, status: 1, prints: ^$, file: [out.txt, path-syntax] }
  - { args: warning.yaml -f compact, status: 0, prints: path-foreign-syntax }
  - { args: warning.yaml -f compact --quiet, status: 0, prints: ^$ }
  - { args: warning.yaml -f compact -q, status: 0, prints: ^$ }
  - { args: warning.yaml --max-warnings 0, status: 1 }
  - { args: spaced.yaml --fix, status: 0, file: [spaced.yaml, '\{\?a,b}'] }
  - { args: error.yaml --rule path-syntax=warn, status: 0, prints: 'warning\[path-syntax]' }
  - { args: other.json --kind json-schema --level 1, status: 0, prints: template-level }
  - { args: other.json --kind openapi, status: 0, prints: Checked 0 templates in 1 file }
  - { args: other.json --kind hal, status: 0, prints: Checked 0 templates in 1 file }
  - { args: other.json --kind mcp, status: 0, prints: Checked 0 templates in 1 file }
  - { args: off.json, status: 2 }
  - { args: off.json --ignore-unknown, status: 0 }
  - { args: error.yaml --config off.json, status: 0 }
  - { args: error.yaml -c off.json, status: 0 }
  - { args: error.yaml --no-config, status: 1 }
  - { args: --version, status: 0, prints: '^\d+\.\d+\.\d+' }
  - { args: -v, status: 0, prints: '^\d+\.\d+\.\d+' }
  - { args: --help, status: 0, prints: "^Usage:" }
  - { args: -h, status: 0, prints: "^Usage:" }
  - { args: "check {?a} --level 2", status: 1, prints: level-exceeded }
  - { args: "check {!a} --reserved-operators", status: 0, prints: ^Valid }
  - {
      args: "check {a} --format json",
      status: 0,
      prints: "valid[^]*level[^]*variables[^]*diagnostics[^]*advice",
    }
  - { args: "check {a} -f pretty", status: 0, prints: ^Valid }
  - { args: "expand /{a}{?b*} a=1 b=2 b=3", status: 0, prints: '^/1\?b=2&b=3\n' }
  - { args: "expand /{a} --strict", status: 1 }
  - { args: "match /s{?a} /s?a=1&z=2", status: 1 }
  - { args: "match /s{?a} /s?a=1&z=2 --ignore-unknown-query", status: 0, prints: '"a": "1"' }
  - { args: "match /{p*} /a/b --span-segments", status: 0, prints: '"p"' }

configuration: |
  $schema: ./node_modules/uri-template-lint/packages/cli/config.schema.json
  rules:
    path-foreign-syntax: [error]
    path-characters: off
    unresolved-ref: warn
    template-level: [error, { level: 2 }]
  ignore:
    - vendor/
  exceptions:
    - file: apis/*.yaml
      rule: path-syntax
      pointer: /paths/~1old~1{id
      reason: Published.
