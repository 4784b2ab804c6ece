% A kitchen's rota for one week, at the least cost in wages.
enum Day = {Mon, Tue, Wed, Thu, Fri};
enum Meal = {Lunch, Dinner};
enum Cook = {Ann, Bob, Cy, Dee};

array[Day, Cook] of int: wage =
  [| 2, 5, 6, 8 | 3, 7, 4, 9 | 6, 2, 5, 7 | 3, 4, 8, 6 | 2, 6, 7, 5 |];

array[Day, Meal] of var Cook: cook;

constraint :: "two cooks a day"
  forall(d in Day)(cook[d, Lunch] != cook[d, Dinner]);

constraint :: "a night's rest"
  forall(d in Mon..Thu)(cook[d, Dinner] != cook[enum_next(Day, d), Lunch]);

constraint :: "fair shares"
  forall(c in Cook)(sum(d in Day, m in Meal)(cook[d, m] = c) <= 3);

var int: cost = sum(d in Day, m in Meal)(wage[d, cook[d, m]]);
solve minimize cost;

output ["\(d): \(cook[d, Lunch]), then \(cook[d, Dinner])\n" | d in Day];
