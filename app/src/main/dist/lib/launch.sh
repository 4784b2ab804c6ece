# Starts the JVM, for the archive's bin/lookahead and for a checkout's ./lookahead.
# shellcheck shell=sh

fail() {
  printf 'lookahead: %s\n' "$*" >&2
  exit 1
}

opens_window() {
  case ${1:-} in
    solve | explain | summary | audit | profile | core | render | compare | tune | train | job | samples | completion) return 1 ;;
    register) return 1 ;;
    flatzinc) [ "${2:-}" = --window ]; return ;;
  esac
  for word in "$@"; do
    case $word in -h | --help | -V | --version | --trace | --trace=*) return 1 ;; esac
  done
}

# Sets the java_* variables from the file "release" beside $java, which is quicker than starting it. Fails for a wrapper
# script, and for any Java but a HotSpot of 17 or newer on a usual platform.
read_release() {
  java_home=$(readlink -f "$java" 2>/dev/null) || return
  java_home=${java_home%/bin/java}
  [ -r "$java_home/release" ] && [ -d "$java_home/lib/server" ] || return
  java_version=0 java_build='' java_vm='Server VM' java_os='' java_arch=''
  while IFS='="' read -r name _ value _; do
    case $name=$value in
      JAVA_VERSION=*) java_version=${value%%.*} ;;
      JAVA_RUNTIME_VERSION=*) java_build=$value ;;
      JVM_VARIANT=Openj9) return 1 ;;
      OS_NAME=Linux) java_os=Linux ;;
      OS_NAME=Darwin) java_os='Mac OS X' ;;
      OS_ARCH=x86_64 | OS_ARCH=aarch64) java_arch=$value ;;
    esac
  done <"$java_home/release"
  if [ "$java_os/$java_arch" = Linux/x86_64 ]; then java_arch=amd64; fi
  [ -n "$java_build" ] && [ -n "$java_os" ] && [ -n "$java_arch" ] && [ "$java_version" -ge 17 ] 2>/dev/null
}

# Sets $java, and the java_* variables to what that JVM says of itself.
find_java() {
  if [ -n "${JAVA_HOME:-}" ]; then
    java=$JAVA_HOME/bin/java
    [ -x "$java" ] || fail "Java 17 or newer is needed, and JAVA_HOME names none: there is no $java"
  else
    java=$(command -v java) || fail "Java 17 or newer is needed, and none was found. Install it, or set JAVA_HOME."
  fi
  if read_release; then return; fi
  settings=$("$java" -XshowSettings:properties -version 2>&1) ||
    fail "Java 17 or newer is needed, and $java does not start: $settings"
  java_version=0 java_build='' java_vm='' java_home='' java_os='' java_arch=''
  while read -r name _ value; do
    case $name in
      java.specification.version) java_version=${value#1.} ;;
      java.runtime.version) java_build=$value ;;
      java.vm.name) java_vm=$value ;;
      java.home) java_home=$value ;;
      os.name) java_os=$value ;;
      os.arch) java_arch=$value ;;
    esac
  done <<END
$settings
END
  [ "$java_version" -ge 17 ] 2>/dev/null ||
    fail "Java 17 or newer is needed, and $java is Java $java_version. Install a newer one, or set JAVA_HOME."
}

# Sets $shared to the folder of the class-data-sharing archive for this Java and these jars; fails if it is not made yet.
find_shared_classes() {
  owner=$(printf '%s\n' "$java_home" "$class_path" | cksum)
  # shellcheck disable=SC2086
  state=$(IFS=: && echo "$java_build" "$(stat -Lc %Y/%s $class_path 2>/dev/null || stat -Lf %m/%z $class_path)" | cksum)
  shared=$cache/${owner%% *}-${state%% *}
  [ -s "$shared/classes.jsa" ]
}

# Java 17 shares no class of a jar whose URL has an escape, as for a space. Such jars are run from copies in $shared.
needs_copies() { case $class_path in *[!A-Za-z0-9/:._+-]*) ;; *) return 1 ;; esac }

use_copies() {
  class_path=$(IFS=: && for jar in $class_path; do printf '%s:' "$shared/${jar##*/}"; done)
  class_path=${class_path%:}
}

# Waits until process $1 has listed the window's classes in $list, and makes $shared of them.
share_classes() {
  trap '' HUP INT
  trap 'rm -f "$list" "$list.whole"' EXIT
  has_window() { grep -q '^org/eclipse/swt/widgets/Shell' "$list"; }
  seconds=0
  while kill -0 "$1" && ! has_window && [ $((seconds += 1)) -le 120 ]; do sleep 1; done
  has_window || return
  sleep 4
  # The last line may be half written.
  sed '$d' "$list" >"$list.whole"
  # The folder is the lock: of several first launches, one makes it. One that was cut short is cleared.
  [ -s "$shared/classes.jsa" ] || find "$shared" -prune -mmin +10 -exec rm -rf {} +
  mkdir "$shared" || return
  if needs_copies; then
    # shellcheck disable=SC2086
    (IFS=: && cp $class_path "$shared") || return
    use_copies
  fi
  # shellcheck disable=SC2086
  nice "$java" $native_access -Xshare:dump -XX:SharedClassListFile="$list.whole" \
    -XX:SharedArchiveFile="$shared/next" -cp "$class_path" && mv "$shared/next" "$shared/classes.jsa"
  # Those of this installation's earlier jars go, and any that is a month old.
  find "$cache" -mindepth 1 -maxdepth 1 ! -name "${shared##*/}" \( -name "${owner%% *}-*" -o -mtime +30 \) -exec rm -rf {} +
}

# Becomes the JVM. The arguments are the launcher's absolute path, the class path, then Lookahead's own.
launch() {
  launcher=$1 class_path=$2
  shift 2
  set -f
  window='' native_access='' first_thread='' sharing='' compiling=''
  if opens_window "$@"; then window=yes; fi
  if [ "$java_version" -ge 22 ]; then native_access=--enable-native-access=ALL-UNNAMED; fi
  case $window$java_os in yesMac*) first_thread=-XstartOnFirstThread ;; esac
  # Ten times the usual thresholds: the optimising compiler then skips code that only builds the window.
  case $window$java_vm in
    yes*'Server VM')
      compiling='-XX:Tier4InvocationThreshold=50000 -XX:Tier4MinInvocationThreshold=6000 -XX:Tier4CompileThreshold=150000'
      ;;
  esac

  case $java_os in
    Mac*) cache=${XDG_CACHE_HOME:-${HOME:-}/Library/Caches}/lookahead/classes ;;
    *) cache=${XDG_CACHE_HOME:-${HOME:-}/.cache}/lookahead/classes ;;
  esac
  case "$java_vm: ${JAVA_OPTS:-} ${JAVA_TOOL_OPTIONS:-} ${JDK_JAVA_OPTIONS:-}" in
    *-Xshare* | *SharedArchiveFile* | *ArchiveClassesAtExit* | *-XX:AOT*) ;;
    *'Server VM:'*)
      list=$cache/$$.list
      if find_shared_classes; then
        sharing=-XX:SharedArchiveFile=$shared/classes.jsa
        if needs_copies; then use_copies; fi
      elif [ -n "$window" ] && (mkdir -p "$cache" && : >"$list") 2>/dev/null; then
        sharing=-XX:DumpLoadedClassList=$list
        (share_classes $$ &) </dev/null >/dev/null 2>&1
      fi
      ;;
  esac

  # In the C locale, Java 17 cannot open a file with an accent in its name.
  case ${LC_ALL:-${LC_CTYPE:-${LANG:-C}}} in C | POSIX) export LC_ALL=C.UTF-8 ;; esac

  # A JVM that cannot use the shared classes runs without them, but would log that on standard output.
  # shellcheck disable=SC2086
  exec "$java" $native_access $first_thread $compiling ${sharing:+-Xlog:disable "$sharing"} ${JAVA_OPTS:-} \
    -Dlookahead.launcher="$launcher" -cp "$class_path" dev.lookahead.app.Main "$@"
}
