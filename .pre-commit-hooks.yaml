- id: miscall
  name: miscall
  description: Finds method and field mistakes in the Rust files being committed.
  entry: miscall check
  language: node
  types: [rust]
  require_serial: true

- id: miscall-changes
  name: miscall (what this commit breaks)
  description: Finds the method and field mistakes that the commit introduces, also in files that it does not touch.
  entry: miscall check --base HEAD
  language: node
  files: (\.rs|(^|/)Cargo\.(toml|lock))$
  pass_filenames: false
