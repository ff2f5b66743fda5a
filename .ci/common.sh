# What the scripts here share. It leaves them in the workspace's root.
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/.."
export CARGO_INCREMENTAL=0 STARTED=${STARTED:-$EPOCHSECONDS}

announce() {
    printf '\n== [%ds] %s\n' $((EPOCHSECONDS - STARTED)) "$*"
}

step() {
    announce "$@"
    "$@"
}

if ((EUID == 0)); then as_root=(env); else as_root=(sudo); fi

# need WHAT[:PACKAGE]... installs Debian's package for each command or file that is missing.
need() {
    local each missing=()
    for each; do
        command -v "${each%:*}" >/dev/null || [[ $each == /* && -e ${each%:*} ]] || missing+=("${each#*:}")
    done
    if ((${#missing[@]})); then
        step "${as_root[@]}" apt-get update -qq
        step "${as_root[@]}" DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "${missing[@]}"
    fi
}

# The tokenizers that tests/real_code.rs compares with, and the JavaScript that it reads.
need_oracles() {
    need python3 node:nodejs npm
    step npm install --prefix tests/real_code/npm --loglevel error
}
