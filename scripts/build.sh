# shellcheck shell=bash disable=SC2154
# Keeps a build of the checkout in target/runs. Expects $root, and java.sh before it.

runs=$root/target/runs

need_jdk() {
  need_java
  local version
  version=$("${java}c" -version 2>&1 | sed -n 's/^javac \([0-9]*\).*/\1/p') || true
  ((${version:-0} >= 17)) ||
    fail "Building needs JDK 17 or newer. Install one (Debian: apt install openjdk-17-jdk-headless), or point JAVA_HOME at it."
}

need_maven() {
  command -v mvn >/dev/null || fail "Building needs Maven. Install 3.8 or newer (Debian: apt install maven)."
}

need_node() {
  { command -v npm && node -e '
    const [major, minor] = process.versions.node.split(".").map(Number);
    process.exit(major > 20 || (major === 20 && minor >= 19) ? 0 : 1)'; } >/dev/null 2>&1 ||
    fail "Building the console needs Node.js 20.19 or newer, with npm. Install it and put it on PATH."
}

# Folders count too: one changes when a file in it is removed.
is_stale() {
  [[ ! -e $runs/latest/$1 ]] && return
  [[ -n $(cd "$root" && find . \( -name target -o -name node_modules -o -name .git -o -path ./data \) -prune -o \
    \( -name pom.xml -o -path '*/src/main/*' -o -path './web-dashboard/console/*' \) \
    -newer "$runs/latest/started" -print -quit) ]]
}

# build with-console|without-console
build() {
  is_stale "$1" || return 0
  need_jdk && need_maven
  [[ $1 == without-console ]] || need_node
  mkdir -p "$runs"
  (
    if command -v flock >/dev/null; then flock 9; fi
    if is_stale "$1"; then compile "$1"; fi
  ) 9>"$runs/lock" >&2 </dev/null
}

# Each build gets its own folder, so that a platform which is running keeps its jars.
compile() {
  local run module skip=true
  [[ $1 == without-console ]] || skip=false
  run=$(mktemp -d "$runs/XXXXXX")
  touch "$run/started"
  echo "Building Shorewatch; the first time takes a few minutes ..."
  cd "$root" || exit
  # Maven leaves the copies of deleted resources behind.
  find ./*/target/classes libs/*/target/classes -type f ! -name '*.class' -delete 2>/dev/null || true
  if ! mvn -B -ntp -q -pl benchmarks -am -Dmaven.test.skip -Dspring-boot.repackage.skip -Dconsole.skip=$skip package; then
    rm -r "$run"
    fail "The build failed; the cause is above."
  fi
  for module in launcher benchmarks; do
    snapshot "$module" "$run" >"$run/$module.classpath"
  done
  touch "$run/without-console" "$run/$1"
  ln -sfn "$(basename "$run")" "$runs/latest"
  prune_runs
}

# Copies the project's own jars, and prints the class path; other jars stay where Maven keeps them.
snapshot() {
  local jar jars
  IFS=: read -ra jars < <(cat "$root/$1/target/classpath" && echo)
  for jar in "$root/$1/target/$1"-*.jar "${jars[@]}"; do
    if [[ $jar == "$root"/*/target/* ]]; then
      cp "$jar" "$2"
      jar=${jar##*/}
    fi
    echo "$jar"
  done
}

prune_runs() {
  local old in_use
  in_use=$(ps -Aww -o args= 2>/dev/null) || return 0
  for old in "$runs"/??????; do
    [[ $old -ef $runs/latest || $in_use == *"$old"* ]] || rm -r "$old"
  done
}

classpath() {
  local run jar path=
  run=$runs/$(readlink "$runs/latest")
  while IFS= read -r jar; do
    [[ $jar == /* ]] || jar=$run/$jar
    path+=${path:+:}$jar
  done <"$run/$1.classpath"
  echo "$path"
}
