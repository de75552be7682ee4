## Links that cannot be opened.

link_newer = This link was made by a newer humpyard. Reload the page, or ask for a newer copy.
link_damaged = This link is damaged: { $cause }.
link_no_text = the value of “{ $key }” is not valid text
link_bad_value = “{ $value }” is not a valid value for “{ $key }”
link_no_pair = part of it is not of the form key=value
link_cut_off = its train is incomplete, so part of the link may have been cut off
link_too_large = its train unpacks to more than 10 MB, which is the limit
link_partition_refused = The partition in this link cannot be played: { $cause }.

## Faults in the experiment's settings, which come from a link or from the form.

setup_sizes = give one to twelve sizes, each from 1 to 30,000 cars
setup_count = the number of trains must be from 1 to 1,000
setup_seed = the seed must be a whole number from 0 to 4,294,967,295
setup_destinations = give one to twelve numbers of destinations, each from 1 to 5,000
setup_groups = give one to twelve group sizes, each a whole number from 1 to 5,000
