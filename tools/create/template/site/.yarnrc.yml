# Turbopack cannot read Plug'n'Play, the default of Yarn 2 and later.
nodeLinker: node-modules
