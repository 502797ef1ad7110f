tag = sh
