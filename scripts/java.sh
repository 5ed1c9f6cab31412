# shellcheck shell=bash
# Finds Java, and runs it with the options that suit each command.

java=${JAVA_HOME:+$JAVA_HOME/bin/}java

fail() {
  echo "shorewatch: $1" >&2
  exit 1
}

need_java() {
  command -v "$java" >/dev/null ||
    fail "Java was not found. Install JDK 17 or newer (Debian: apt install openjdk-17-jdk-headless), or correct JAVA_HOME."
}

# run_java CLASSPATH MAIN COMMAND ARGUMENT...
run_java() {
  need_java
  local classpath=$1 main=$2 options extra
  case "$3" in
    # The quick compiler alone halves the time to start, and keeps the first alarm fast.
    up | demo) options=(-XX:TieredStopAtLevel=1 -XX:MaxTenuringThreshold=2 -XX:+UseSerialGC -Xms384m -Xmx768m -Xmn192m -XX:+ExitOnOutOfMemoryError) ;;
    service) options=(-XX:+UseSerialGC -XX:+ExitOnOutOfMemoryError -XX:MaxRAMPercentage=60) ;;
    edge) options=(-XX:+UseSerialGC -Xmx128m -XX:+ExitOnOutOfMemoryError) ;;
    *) options=(-XX:+UseSerialGC) ;;
  esac
  # These benchmarks only drive a platform, and their own compiler would take a core from it.
  if [[ $3 == benchmark && ${4:-} =~ ^(quiet|load|faults|history)$ ]]; then options+=(-XX:TieredStopAtLevel=1); fi
  # On a virtual machine, start-up takes a tenth less processor time with large pages.
  local pages=/sys/kernel/mm/transparent_hugepage/enabled
  if [[ -r $pages && $(<$pages) == *"[madvise]"* ]]; then options+=(-XX:+UseTransparentHugePages); fi
  shift 3
  read -ra extra <<<"${JAVA_OPTS:-}"
  exec "$java" "${options[@]}" -Dfile.encoding=UTF-8 ${extra[@]+"${extra[@]}"} -cp "$classpath" "$main" "$@"
}
