# What bin/dual and a checkout's ./dual have in common. They set $jar, $lib (this folder) and $cache.

# Java takes the encoding of file names and arguments from the locale, and falls back on ASCII.
case $(locale charmap 2>&1) in
  UTF-8 | ISO-8859-* | KOI8-? | EUC-?? | GB* | BIG5*) ;;
  *) export LC_ALL=C.UTF-8 ;;
esac

# Each arena of malloc takes 64 MB of addresses, of which `ulimit -v` may leave few.
export MALLOC_ARENA_MAX="${MALLOC_ARENA_MAX:-4}"

if [ -x "${JAVA_HOME:-/nowhere}/bin/java" ]; then
  java=$JAVA_HOME/bin/java
elif ! java=$(command -v java); then
  echo "dual: Java 17 or later is needed. Put java on the PATH, or set JAVA_HOME." >&2
  exit 2
fi

user_cache=${XDG_CACHE_HOME:-${HOME:-$lib}/.cache}/dual

# Saves the classes that a typical run loads from $archived_jar, parsed and verified, as $archive.
# If that fails the archive is left empty, so that the next start does not try again.
archive_classes() {
  draft=$archive.$$
  { mkdir -p "$cache" && true >"$draft"; } 2>/dev/null || return 0
  trap 'rm -f "$draft" "$draft".*; exit 130' HUP INT TERM
  {
    find "$cache" -name 'classes-*' ! -name "*.$$" ! -newer "$jar" -exec rm -f {} +
    { [ "$archived_jar" = "$jar" ] || { cp "$jar" "$draft.jar" && mv -n "$draft.jar" "$archived_jar"; }; } &&
      "$java" "@$lib/jvm.options" "-XX:DumpLoadedClassList=$draft.list" -jar "$archived_jar" run "$lib/warm-up.dual" &&
      "$java" -Xshare:dump "-XX:SharedClassListFile=$draft.list" "-XX:SharedArchiveFile=$draft" -cp "$archived_jar" ||
      { rm -f "$draft" && true >"$draft"; }
  } </dev/null >/dev/null 2>&1
  rm -f "$draft".*
  # A jar from the future would make every archive look stale.
  [ ! "$jar" -nt "$draft" ] || touch -r "$jar" "$draft"
  mv -f "$draft" "$archive"
  trap - HUP INT TERM
}

checksum() {
  sum=$(cksum)
  echo "${sum%% *}"
}

# Runs the command with the given arguments. Its class archive is kept in $cache, or else in the user's cache.
launch() {
  # Java 17 takes nothing from an archive if the jar's path needs escaping in a URL. Such a jar is copied.
  case $jar in
    *[!A-Za-z0-9_./+-]*) copied=yes cache= ;;
    *) copied= ;;
  esac
  cache=${cache:-$user_cache/$(echo "$jar" | checksum)}
  # An archive suits one jar and one build of Java.
  archive=$cache/classes-$(ls -iL "$jar" "$java" | checksum).jsa
  archived_jar=$jar
  [ -z "$copied" ] || archived_jar=${archive%.jsa}.jar
  if [ ! -e "$archive" ] || [ "$jar" -nt "$archive" ]; then
    archive_classes
  fi
  case ${1:-} in
    check | types | core | focus | fmt | dualize) options=$lib/batch.options ;;
    *) options=$lib/jvm.options ;;
  esac
  if [ -s "$archive" ] && [ -f "$archived_jar" ] && [ ! "$jar" -nt "$archive" ]; then
    set -- "-XX:SharedArchiveFile=$archive" -jar "$archived_jar" "$@"
  else
    set -- -jar "$jar" "$@"
  fi
  set -f
  collector=
  for option in ${JAVA_TOOL_OPTIONS:-} ${JDK_JAVA_OPTIONS:-} ${DUAL_JAVA_OPTS:-} ${_JAVA_OPTIONS:-}; do
    case $option in
      -XX:+UseSerialGC | -XX:+UseG1GC | -XX:+UseZGC | -XX:+UseShenandoahGC | -XX:+UseEpsilonGC)
        collector="-XX:-UseParallelGC $option"
        ;;
    esac
  done
  exec "$java" "@$options" $collector ${DUAL_JAVA_OPTS:-} "$@"
}
