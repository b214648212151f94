# Prepares a CI machine: points npm at the token, then installs the dependencies.
set -eu

field() { node -p "require('./package.json').$1 ?? ''"; }

source=$(field 'devDependencies?.skinsmith')
case "$source" in
  file:*)
    if [ ! -e "${source#file:}" ]; then
      cat >&2 <<END
${GITHUB_ACTIONS:+::error file=package.json::}skinsmith comes from ${source#file:}, which this machine does not have.
Put a copy into the repository. On your own machine, run:
  mkdir -p vendor
  npm pack ./node_modules/skinsmith --pack-destination vendor
  npm install --save-dev ./vendor/skinsmith-*.tgz
Then commit vendor/, package.json and package-lock.json.
END
      exit 1
    fi
    ;;
esac

if [ -n "${NPM_TOKEN:-}" ]; then
  # The registry that npm would publish this package to.
  scope=$(field "name.split('/')[0]")
  registry=$(field "publishConfig?.['$scope:registry']")
  [ -n "$registry" ] || registry=$(npm config get "$scope:registry" | sed '/^undefined$/d')
  [ -n "$registry" ] || registry=$(field 'publishConfig?.registry')
  [ -n "$registry" ] || registry=$(npm config get registry)
  registry=${registry#*:}
  # npm fills the variable in whenever it reads this line, so the token is never on disk.
  printf '\n%s/:_authToken=${NPM_TOKEN}\n' "${registry%/}" >> "$(npm config get userconfig)"
fi

if [ -f package-lock.json ]; then npm ci --include=dev; else npm install --include=dev; fi
