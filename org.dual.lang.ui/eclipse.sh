#!/bin/sh
# dual eclipse [WORKSPACE]: assembles an Eclipse with the plug-in if none is up to date, and opens it.
set -eu
module=$(cd "$(dirname "$0")" && pwd)
root=$(dirname "$module")
# The assembly writes this file last.
stamp=$module/target/eclipse/preferences.ini
usage='Usage: dual eclipse [WORKSPACE]
Opens Eclipse on WORKSPACE (~/dual-workspace by default), with a project of the examples.'

case $#:${1-} in
    1:-h | 1:--help) echo "$usage"; exit 0 ;;
    0: | 1:[!-]*) ;;
    *) echo "$usage" >&2; exit 2 ;;
esac

changed() {
    find "$root/pom.xml" "$root/examples" "$root"/org.dual.lang*/pom.xml "$root"/org.dual.lang*/src/main \
        "$module/META-INF" -name xtext-gen -prune -o -name src-gen -prune -o -newer "$stamp" -print 2>/dev/null
}

if [ ! -f "$stamp" ] || [ -n "$(changed)" ]; then
    command -v mvn >/dev/null || { echo 'dual: Maven is needed to assemble Eclipse, but mvn is not on the PATH' >&2; exit 2; }
    echo 'dual: assembling Eclipse; the first time, this downloads about 70 MB' >&2
    (cd "$root" && mvn -Dquick -Dsite.skip -pl org.dual.lang.ui -am package) >&2 || exit 2
fi

exec "${JAVA_HOME:+$JAVA_HOME/bin/}java" -cp "$module/target/classes" org.dual.lang.ui.assembly.OpenEclipse \
    "$module/target/eclipse" "${1-$HOME/dual-workspace}"
