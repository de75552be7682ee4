## Faults in a train, a plan or a partition. Each message is a cause: it is shown after a colon, so
## it has no capital and no full stop.

train_empty = the train has no cars
train_too_many_cars = the train has more than { $limit } cars, which is the limit
train_too_many_destinations = the train has more than { $limit } destinations, which is the limit

plan_empty_track = track { $track } is empty
plan_unknown_car = track { $track } holds car { $car }, which the train does not have
plan_repeated_car = car { $car } appears twice: on track { $first } and on track { $second }
plan_out_of_order = on track { $track }, car { $ahead } stands ahead of car { $car }, which arrives before it
plan_missing_car = car { $car } is on no track
plan_torn =
    destination { $destination } is torn apart: car { $intruder } comes between its cars { $before } and { $after }

partition_repeated = destination { $destination } is named twice
partition_missing = destination { $destination } is in no pseudochain
partition_no_chain = { $second } cannot follow { $first } in a chain: { $second } begins before { $first } has ended
partition_blocked = { $triple } is not splittable: car { $car } fits on neither track
train_too_few_cars = a train cannot have more destinations than cars
