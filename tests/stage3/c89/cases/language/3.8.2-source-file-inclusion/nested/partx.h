item(1)
#include "sibling.h"
#include "../empty.h"
