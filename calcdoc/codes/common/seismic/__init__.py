"""What the codes share in design for earthquakes: forces, strengths of members, hoops and joints."""
