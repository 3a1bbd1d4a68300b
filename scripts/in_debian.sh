#!/bin/sh
# Runs the tests on the QGIS of another Debian release, in a minimal system under build/.
# Usage, as root: scripts/in_debian.sh trixie [pytest arguments]
set -eu
cd "$(dirname "$0")/.."
release=$1
shift
root=$PWD/build/$release

# The mounts vanish with the command.
inside() {
    unshare -m sh -ec '
        root=$1
        shift
        mount -t proc proc "$root/proc"
        mount --rbind /dev "$root/dev"
        mkdir -p "$root/project"
        mount --bind . "$root/project"
        exec chroot "$root" env -C /project PATH=/usr/sbin:/usr/bin HOME=/root LANG=C.UTF-8 \
            DEBIAN_FRONTEND=noninteractive QT_QPA_PLATFORM=offscreen "$@"
    ' sh "$root" "$@"
}

if [ ! -e "$root/installed" ]; then
    scripts/install_system.sh debootstrap debian-archive-keyring
    apt-get update -qq
    # shellcheck disable=SC2016
    mirror=$(apt-get indextargets --format '$(REPO_URI)' 'Label: Debian' | head -n 1)
    if [ -z "$mirror" ]; then
        echo "This system's apt sources have no Debian mirror." >&2
        exit 1
    fi
    echo "Installing Debian $release and its QGIS"
    rm -rf "$root"
    mkdir -p "$root"
    # shellcheck disable=SC2016
    unshare -m debootstrap --variant=minbase --include=ca-certificates "$release" "$root" "$mirror" >"$root.log"
    # Reach the mirror as this system does.
    apt-config dump Acquire::http Acquire::https >"$root/etc/apt/apt.conf.d/50host"
    cp /etc/hosts "$root/etc/"
    cp /etc/ssl/certs/ca-certificates.crt "$root/etc/ssl/certs/"
    inside apt-get update -qq
    inside apt-get install -y -qq --no-install-recommends qgis python3-qgis qgis-providers \
        python3-gdal python3-scipy python3-matplotlib libopenblas0-pthread python3-pip git \
        fonts-dejavu-core xvfb xauth >>"$root.log" 2>&1
    inside git config --global --add safe.directory '*'
    touch "$root/installed"
fi

if ! cmp -s requirements-dev.txt "$root/tools.txt"; then
    rm -rf "$root/tools"
    version=$(inside python3 -c 'import platform; print(platform.python_version())')
    "${PYTHON:-.venv/bin/python}" -m pip install --quiet --target "$root/tools" --only-binary=:all: \
        --python-version "$version" -r requirements-dev.txt
    cp requirements-dev.txt "$root/tools.txt"
fi

inside env PYTHONPATH=/tools python3 -m pytest -p no:cacheprovider "$@"
