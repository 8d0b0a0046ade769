# @cmd
# @desc Empty the cache.
# @arg parts~ Which parts; all of them if none is named.
# @arg-values parts pages images
# @flag -n, --dry-run Only show what would go.
# @option -e, --env <name> Which lab [default: local]
# @complete env _lab_names
# @example cache clear pages
# @example cache clear --env office
cmd_cache_clear() {
  ${opt_dry_run:+echo} rm -r "/srv/${opt_env}/cache/${1:-}"
}
