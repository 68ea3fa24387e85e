data Box a = Box a

instance Show b => Show (Box a) -- error: termination-check
