# This file makes the folder an install of its own.
# LiveStore expects to find the packages of @livestore/peer-deps at the top of node_modules.
nodeLinker: hoisted
autoInstallPeers: false
ignoreScripts: true
