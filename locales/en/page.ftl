## The page.

link_refused = { $cause }
link_partition_refused = The partition in this link cannot be played: { $cause }.
seed_refused = The seed must be a whole number from 0 to 4,294,967,295.
