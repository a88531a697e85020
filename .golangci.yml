version: "2"

linters:
  default: standard
  enable:
    - depguard
    - errorlint
    - gocognit
    - gocritic
    - misspell
    - nilerr
    - nolintlint
    - predeclared
    - revive
    - unconvert
    - unparam
    - usetesting
    - wastedassign
  settings:
    # Imports run one way: main, ui, model, physics.
    depguard:
      rules:
        physics:
          list-mode: strict
          files: ["**/physics/*.go", "!$test"]
          allow: [$gostd]
        model:
          files: ["**/model/**"]
          deny:
            - { pkg: soilarch/ui, desc: the model knows no terminal }
            - { pkg: charm.land, desc: the model knows no terminal }
            - { pkg: github.com/charmbracelet, desc: the model knows no terminal }
        ui:
          files: ["**/ui/**"]
          deny:
            - { pkg: soilarch/physics, desc: the ui only presents evaluations }
    errcheck:
      # Files are closed like this only after reading.
      exclude-functions: [(*os.File).Close, (io/fs.File).Close, (net.Conn).Close, os.RemoveAll]
    gocognit:
      min-complexity: 30
    nolintlint:
      require-explanation: true
      require-specific: true

formatters:
  enable: [gofumpt, goimports]
  settings:
    gofumpt:
      module-path: soilarch
    goimports:
      local-prefixes: [soilarch]

issues:
  max-issues-per-linter: 0
  max-same-issues: 0
