## The choice of yard.

yard_button = Yard…
yard_button_set = Yard: changed
yard_button_tracks =
    { $tracks ->
        [one] Yard: { $tracks } track
       *[other] Yard: { $tracks } tracks
    }
yard_form_title = The yard
yard_form_lead = In the paper, the destinations may leave in any order, and there are as many tracks as it takes.
yard_form_order = Order
yard_form_tracks = Tracks
yard_form_any_tracks = any
yard_form_bad_tracks = Enter a whole number of tracks, such as 3, or leave the field empty. Until then, the yard stays as it was.
yard_form_scheme = Scheme
order_any = Any order, as in the paper
order_ascending = Ascending
order_descending = Descending
order_own = My own
scheme_as_needed = One pass if it fits, else the fewest pulls
station_place = { $station }, place { $place }
stations_help = Drag a station to its place, or move it with the arrow keys. The first one leaves first.
yard_line_aside = Your order of stations waits for a train that suits it: { $cause }.
yard_add_stations = Add the new stations to my order
yard_stack_puzzle =
    Do you know the puzzle from a course on data structures? There cars leave one at a time, so fewer tracks will do. Here
    a track leaves whole, once all cars have rolled.
yard_refused = This yard cannot be used: { $cause }. The pictures show the paper’s yard.
yard_has_no_plan = There is no plan for this yard: { $cause }.

## The picture of the routes.

picture_routes = Routes
heading_run = run { $track }
legend_routes = a disc where a pull moves cars, with its track
legend_route_numbers = a disc where a pull moves cars, with what it counts
legend_route_counts = the routes that so many pulls offer
routes_runs = runs, and their cars
routes_stations = stations, and their cars
routes_pulls = pulls
routes_none_left = no route left
routes_possible = a route
routes_waiting = waits on track { $track }
routes_waits_too_long = cannot sit out pull { $pull }
routes_has_left = cannot go out twice
# Under a pull's track: whether it goes back over the hump or out of the yard.
routes_back = back
routes_out = out
routes_next_tracks = at the hump: each to the track of its next disc
routes_next_tracks_after = pull { $pull } took track { $track } back: each to its next disc
note_counts_double = with a track for each pull, the routes double
note_counts_add = on { $tracks } tracks, each count adds up the { $tracks } before it
note_enough_routes = runs: { $runs }; the fewest pulls with enough routes: { $pulls }
routes_needed = { $runs } runs
describe_routes = Routes. A row for each run, with the pulls that move it.
describe_route = Run { $run }, for { $destinations }: pulls { $pulls }.

## The trade-off.

trade_off_title = Fewer tracks, more work
trade_off_lead = With too few tracks, cars go over the hump again. Choose a point to watch it in the yard.
trade_off_tracks = tracks
trade_off_pulls = Pulls
trade_off_rolls = Rolls
trade_off_one_pass = One pass
trade_off_plot = { $title } against tracks. The table has the same figures.

## "Why not fewer pulls?"

pulls_section_runs = Runs
pulls_section_routes = Routes
pulls_runs_free =
    Cut any outgoing train wherever a car stands behind one that arrived later. The pieces are its { TERM("run", "runs") }, and they
    would be a plan’s tracks. So there are at least { $runs }.
pulls_runs_ordered =
    Wherever a car must leave behind one that arrived later, a new lap begins. What one lap collects is a { TERM("run", "run") }.
    In this order there are at least { $runs }.
pulls_own_route = Cars that the same pulls move keep their order, so each run needs a { TERM("route", "route") } of its own.
pulls_listed =
    A car at the hump can only wait for the next pull of some track. So { $pulls ->
        [one] { $pulls } pull offers
       *[other] { $pulls } pulls offer
    } only { $routes ->
        [1] this one route
       *[other] these { $routes } routes
    }, too few for { $runs } runs.
pulls_counted = On { $tracks } tracks, the routes double up to pull { $tracks }. From then on, each count is the sum of the { $tracks } before it.
pulls_doubled = As long as each pull has a track of its own, a further pull doubles the routes.
pulls_least = It takes { $least } pulls to reach { $runs }.
pulls_optimal =
    This schedule takes { $pulls ->
        [one] { $pulls } pull
       *[other] { $pulls } pulls
    }, so none takes fewer.
pulls_open =
    This schedule takes { $pulls } pulls, and the count asks for only { $least }. The radix sort on an optimal plan takes the fewest.
note_own_route = no car overtakes on one route, so routes needed: { $runs }
note_pulls_needed = pulls: at least { $least } needed, { $pulls } used
