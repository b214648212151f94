# Fails unless the tag given names the version in package.json.
set -eu

version=$(node -p "require('./package.json').version")
if [ "$1" != "v$version" ]; then
  echo "${GITHUB_ACTIONS:+::error file=package.json::}The tag is $1, but package.json has $version. Make both with \"npm version\"." >&2
  exit 1
fi
