# shellcheck shell=bash
# The programs that the tests need. Files named "packages" list them by their Debian packages.

# packages_in LIST...: prints each package once.
packages_in() {
    sed -e 's/ *#.*//' -e '/^$/d' -- "$@" | sort -u
}

# program_of PACKAGE: prints a program by which to know it on any system, or nothing for a library.
program_of() {
    case $1 in
    binutils) echo objdump ;;
    bsdextrautils) echo hexdump ;;
    bsdutils) echo script ;;
    dpkg-dev) echo dpkg-buildpackage ;;
    locales) echo localedef ;;
    musl-tools) echo musl-gcc ;;
    ninja-build) echo ninja ;;
    nix-bin) echo nix-build ;;
    procps) echo pgrep ;;
    qemu-user) echo qemu-x86_64 ;;
    util-linux) echo unshare ;;
    xz-utils) echo xz ;;
    libtool) echo libtoolize ;;
    lib* | *-dev) ;;
    *) echo "$1" ;;
    esac
}

is_installed() {
    [[ $(dpkg-query -W -f '${db:Status-Status}' "$1" 2>/dev/null) == installed ]]
}

# name_missing_programs LIST...: says what is missing, and installs nothing.
name_missing_programs() {
    local package program programs=() libraries=()
    for package in $(packages_in "$@"); do
        program=$(program_of "$package")
        if [[ -z $program ]]; then
            is_installed "$package" || libraries+=("$package")
        elif ! type -P "$program" >/dev/null; then
            programs+=("$program")
        fi
    done

    if ((${#programs[@]})); then
        echo "These programs are missing, so what uses them will fail: ${programs[*]}" >&2
    fi
    if ((${#libraries[@]})); then
        echo "Also needed are the libraries that Debian packages as: ${libraries[*]}" >&2
    fi
}

# install_packages LIST...: installs those that are missing, or names them where there is no apt.
install_packages() {
    local package missing=() as_root=()
    if ! type -P apt-get >/dev/null || ! is_installed dpkg; then
        name_missing_programs "$@"
        return
    fi

    for package in $(packages_in "$@"); do
        is_installed "$package" || missing+=("$package")
    done
    ((${#missing[@]})) || return 0

    ((EUID == 0)) || as_root=(sudo)
    echo "Installing with ${as_root[*]/%/ }apt-get (--no-install prevents it): ${missing[*]}" >&2
    "${as_root[@]}" apt-get -qq update
    "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive \
        apt-get -qq install --no-install-recommends "${missing[@]}" >&2
}
