## Ratings in intermittent duty

correction-below-continuous = an intermittent rating is no lower than the continuous one
