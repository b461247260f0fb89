# What the examples share. Each sets P, its project's address, and then reads this file.
here=$(dirname "$0")
call() { curl --silent --show-error --fail-with-body ${ADUTORA_KEY:+--header "X-API-Key: $ADUTORA_KEY"} "$@"; }

# upload FOLDER KIND...: puts each FOLDER/KIND.csv into the project.
upload() {
  folder=$1
  shift
  for kind in "$@"; do call -T "$here/$folder/$kind.csv" "$P/collections/$kind" && echo || return; done
}

# solve PROCESS INPUTS: posts a job, sets job to its address, and waits for it.
solve() {
  job=$P/jobs/$(call "$P/processes/$1/execution" -d "{\"inputs\": $2}" | cut -d '"' -f 4)
  call "$job?wait=120"
  echo
}

call -X PUT "$P"
echo
