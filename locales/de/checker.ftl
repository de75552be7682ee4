### Fehler in einem Zug, einem Plan oder einer Zerlegung. Maschinell übersetzt.

train_empty = der Zug hat keine Wagen
train_too_many_cars = der Zug hat mehr als die erlaubten { $limit } Wagen
train_too_many_destinations = der Zug hat mehr als die erlaubten { $limit } Ziele

plan_empty_track = Gleis { $track } ist leer
plan_unknown_car = auf Gleis { $track } steht Wagen { $car }, den es im Zug nicht gibt
plan_repeated_car = Wagen { $car } kommt doppelt vor: auf Gleis { $first } und auf Gleis { $second }
plan_out_of_order = auf Gleis { $track } steht Wagen { $ahead } vor Wagen { $car }, der früher ankommt
plan_missing_car = Wagen { $car } steht auf keinem Gleis
plan_torn =
    Ziel { $destination } ist zerrissen: Wagen { $intruder } steht zwischen dessen Wagen { $before } und { $after }

partition_repeated = Ziel { $destination } wird zweimal genannt
partition_missing = Ziel { $destination } liegt in keiner Pseudokette
partition_no_chain =
    { $second } kann in einer Kette nicht auf { $first } folgen: { $second } beginnt, bevor { $first } endet
partition_blocked = { $triple } ist nicht teilbar: Wagen { $car } passt auf keines der beiden Gleise
train_too_few_cars = ein Zug kann nicht mehr Ziele als Wagen haben
