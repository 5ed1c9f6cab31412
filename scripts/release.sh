# shellcheck shell=bash disable=SC2154
# Packs the latest build. Expects $root, and build.sh before it.

# Prints the archive's path.
release() {
  local jars version name stage
  IFS=: read -ra jars < <(classpath launcher)
  version=${jars[0]##*/launcher-}
  name=shorewatch-${version%.jar}
  stage=$root/target/release/$name
  rm -rf "$root/target/release"
  mkdir -p "$stage/lib"
  cd "$root" || exit
  mvn -B -ntp -q -pl receiver-edge -am -Dmaven.test.skip package >&2
  cp "${jars[@]}" scripts/java.sh "$stage/lib"
  cp receiver-edge/target/receiver-edge-*-exec.jar "$stage/shorewatch-edge.jar"
  cp -R packaging/shorewatch README.md docs helm "$stage"
  tar -C "$root/target/release" -czf "$root/target/$name.tar.gz" "$name"
  echo "$root/target/$name.tar.gz"
}
