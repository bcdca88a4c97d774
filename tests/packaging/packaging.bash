# shellcheck shell=bash
# What the packaging tests share. They take their commands from docs/packaging.md.

# shellcheck source=tests/environment/environment.bash
source "$(dirname "${BASH_SOURCE[0]}")/../environment/environment.bash"

# documented TEXT: prints the block of commands that holds the text.
documented() {
    awk -v RS='```' -v text="$1" 'sub(/^sh\n/, "") && index($0, text)' "$ROOT/docs/packaging.md" | grep .
}

# A repository with one commit, of the files as they are now, and its release tarball.
setup_file() {
    export REPOSITORY=$BATS_FILE_TMPDIR/repository GIT_CONFIG_GLOBAL=/dev/null GIT_CONFIG_NOSYSTEM=1
    export RELEASE=$REPOSITORY/hexroot-1.0.0.tar.gz
    git init --quiet "$REPOSITORY"
    cd "$REPOSITORY" || return
    git --work-tree="$ROOT" add --all
    git -c user.name='Hexroot maintainers' -c user.email=maintainers@hexroot.invalid \
        commit --quiet --message Release
    commands=$(documented 'git archive')
    sh -ec "$commands"
}
