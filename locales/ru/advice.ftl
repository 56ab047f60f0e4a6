## Ratings in intermittent duty

correction-below-continuous = с паузами допустимо не меньше, чем при непрерывной работе
