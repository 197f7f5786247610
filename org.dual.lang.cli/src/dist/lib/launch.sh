# What bin/dual and a checkout's ./dual have in common. They set $lib, this folder, and $jar.

# Java takes the encoding of file names and arguments from the locale, and falls back on ASCII.
case $(locale charmap 2>&1) in
  UTF-8 | ISO-8859-* | KOI8-? | EUC-?? | GB* | BIG5*) ;;
  *) export LC_ALL=C.UTF-8 ;;
esac

if [ -x "${JAVA_HOME:-/nowhere}/bin/java" ]; then
  java=$JAVA_HOME/bin/java
elif ! java=$(command -v java); then
  echo "dual: Java 17 or later is needed. Put java on the PATH, or set JAVA_HOME." >&2
  exit 2
fi

# Saves the classes of a typical run, parsed and verified, as $archive. If that fails, the archive is
# left empty: Java ignores it, and the next start does not try again.
archive_classes() {
  draft=$archive.$$
  { mkdir -p "${archive%/*}" && true >"$draft"; } 2>/dev/null || return 0
  trap 'rm -f "$draft" "$draft.classes"; exit 130' HUP INT TERM
  {
    "$java" "@$lib/jvm.options" "-XX:DumpLoadedClassList=$draft.classes" -jar "$jar" run "$lib/warm-up.dual"
    "$java" -Xshare:dump "-XX:SharedClassListFile=$draft.classes" "-XX:SharedArchiveFile=$draft" -cp "$jar" ||
      { rm -f "$draft" && true >"$draft"; }
  } </dev/null >/dev/null 2>&1
  rm -f "$draft.classes"
  mv -f "$draft" "$archive"
  trap - HUP INT TERM
}

# launch CACHE ARGUMENT...
launch() {
  # An archive suits one jar and one build of Java.
  key=$(ls -iL "$jar" "$java" | cksum)
  archive=$1/classes-${key%% *}.jsa
  shift
  if [ ! -e "$archive" ] || [ "$jar" -nt "$archive" ]; then
    archive_classes
  fi
  if [ -s "$archive" ]; then
    set -- "-XX:SharedArchiveFile=$archive" -jar "$jar" "$@"
  else
    set -- -jar "$jar" "$@"
  fi
  set -f
  exec "$java" "@$lib/jvm.options" ${DUAL_JAVA_OPTS:-} "$@"
}
