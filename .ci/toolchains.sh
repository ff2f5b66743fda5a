# Puts a Rust toolchain first on the path: rustup's where it can supply one, and else conda-forge's.
# LEXGEN_TOOLCHAINS=conda leaves rustup out.

# The latest release for which conda-forge has the other targets' libraries.
conda_rust=1.94.0

from_rustup() {
    [[ ${LEXGEN_TOOLCHAINS:-} != conda ]] && command -v rustup >/dev/null && step rustup "$@"
}

# from_conda VERSION [PACKAGE]...
from_conda() {
    local prefix=$target_dir/toolchains/$1 packages=("${@:2}") action=create
    if ! command -v micromamba >/dev/null; then
        echo "error: rustup did not supply this toolchain, and conda-forge's needs micromamba on the path" >&2
        exit 1
    fi
    [[ -d $prefix/conda-meta ]] && action=install
    step micromamba "$action" -qy -p "$prefix" --override-channels -c conda-forge "rust=$1" "${packages[@]/%/=$1}"
    PATH=$prefix/bin:$PATH
}

# use_release VERSION
use_release() {
    if from_rustup toolchain install "$1" --profile minimal --no-self-update; then
        PATH=$(dirname "$(rustup which --toolchain "$1" cargo)"):$PATH
    else
        from_conda "$1"
    fi
}

# use_target TRIPLE
use_target() {
    if from_rustup target add "$1"; then
        return
    elif [[ $1 == powerpc-* ]]; then
        # conda-forge has no library for it, so cargo builds one, which is an unstable feature.
        from_conda $conda_rust rust-src
        export RUSTC_BOOTSTRAP=1 CARGO_UNSTABLE_BUILD_STD=std,test
    else
        from_conda $conda_rust "rust-std-$1"
    fi
}
