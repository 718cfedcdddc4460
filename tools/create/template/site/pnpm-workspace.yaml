# For pnpm, which in version 9 wants a list of packages.
packages: ['.']

# Native code comes prebuilt, so no dependency's build script needs to run.
allowBuilds:
  esbuild: false
  sharp: false
  unrs-resolver: false
