# Each format that is checked, and one that is not.
openapi: 3.1.0
info: {title: Formats, version: "1"}
paths: {}
components:
  schemas:
    Values:
      type: object
      properties:
        date: {format: date}
        dateTime: {format: date-time}
        email: {format: email}
        uuid: {format: uuid}
        uri: {format: uri}
        ipv4: {format: ipv4}
        ipv6: {format: ipv6}
        int32: {format: int32}
        int64: {format: int64}
        regex: {type: string, format: regex}
