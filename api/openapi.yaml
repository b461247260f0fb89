openapi: 3.0.1
info:
  description: "Plans regional water infrastructure. Put terrain and collections into\
    \ a project, post a job, and read its result. Positions are [lon, lat] in WGS\
    \ 84, and names end in their unit. With Accept-Language: pt-BR, or lang=pt-BR\
    \ in any address, errors, warnings, reports and workbooks are in Brazilian Portuguese."
  title: Adutora
  version: "1"
servers:
- url: /
security:
- bearer: []
- {}
paths:
  /api/v1/access:
    get:
      operationId: getAccess
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/AccessInfo"
          description: OK
        default:
          $ref: "#/components/responses/Problem"
      summary: "Say what the caller may do, and how to sign in"
      tags:
      - Administration
  /api/v1/backup:
    get:
      description: "For an administrator. To restore it, unzip it into an empty data\
        \ folder."
      operationId: getBackup
      responses:
        "200":
          content:
            application/zip:
              schema:
                type: string
                format: binary
          description: "All that is stored, as of one moment."
        default:
          $ref: "#/components/responses/Problem"
      summary: Back up the embedded database
      tags:
      - Administration
  /api/v1/keys:
    get:
      description: For an administrator.
      operationId: listKeys
      parameters:
      - description: "The most entries to return, up to 10,000."
        in: query
        name: limit
        required: false
        schema:
          type: integer
          format: int32
          default: 100
      - description: The entries to skip.
        in: query
        name: offset
        required: false
        schema:
          type: integer
          format: int32
          default: 0
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/KeyList"
          description: OK
        default:
          $ref: "#/components/responses/Problem"
      summary: List the API keys
      tags:
      - Administration
    post:
      description: For an administrator.
      operationId: createKey
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/KeyRequest"
        required: true
      responses:
        "201":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/KeyInfo"
          description: "The key was made. Keep it: only its hash is stored."
        default:
          $ref: "#/components/responses/Problem"
      summary: Make an API key
      tags:
      - Administration
  /api/v1/keys/{keyId}:
    delete:
      description: "For an administrator. It holds from the next request, on every\
        \ node."
      operationId: revokeKey
      parameters:
      - in: path
        name: keyId
        required: true
        schema:
          type: string
      responses:
        "204":
          description: No Content
        default:
          $ref: "#/components/responses/Problem"
      summary: Revoke an API key
      tags:
      - Administration
    get:
      description: For an administrator.
      operationId: getKey
      parameters:
      - in: path
        name: keyId
        required: true
        schema:
          type: string
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/KeyInfo"
          description: OK
        default:
          $ref: "#/components/responses/Problem"
      summary: Describe an API key
      tags:
      - Administration
  /api/v1/price-book.csv:
    get:
      description: "In Brazilian reais. Edit it, and upload it as a collection of\
        \ pipes."
      operationId: getPriceBook
      parameters:
      - description: "The month, as YYYY-MM, to which its prices are moved by the\
          \ INCC-DI index. The default is 2023-10."
        in: query
        name: date
        required: false
        schema:
          type: string
          nullable: true
      responses:
        "200":
          content:
            text/csv:
              schema:
                type: string
                format: binary
          description: The table.
        default:
          $ref: "#/components/responses/Problem"
      summary: Download the default price book
      tags:
      - Collections
  /api/v1/projects:
    get:
      operationId: listProjects
      parameters:
      - description: "The most entries to return, up to 10,000."
        in: query
        name: limit
        required: false
        schema:
          type: integer
          format: int32
          default: 100
      - description: The entries to skip.
        in: query
        name: offset
        required: false
        schema:
          type: integer
          format: int32
          default: 0
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ProjectList"
          description: OK
        default:
          $ref: "#/components/responses/Problem"
      summary: List the projects that the caller may read
      tags:
      - Projects
  /api/v1/projects/{project}:
    delete:
      operationId: deleteProject
      parameters:
      - in: path
        name: project
        required: true
        schema:
          type: string
      responses:
        "204":
          description: No Content
        default:
          $ref: "#/components/responses/Problem"
      summary: "Delete a project with its uploads, jobs and results"
      tags:
      - Projects
    get:
      operationId: getProject
      parameters:
      - in: path
        name: project
        required: true
        schema:
          type: string
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ProjectPage"
          description: OK
        default:
          $ref: "#/components/responses/Problem"
      summary: Read a project's landing page
      tags:
      - Projects
    put:
      operationId: putProject
      parameters:
      - in: path
        name: project
        required: true
        schema:
          type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/ProjectDetails"
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ProjectPage"
          description: "It existed, and keeps whatever the body leaves out."
        "201":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ProjectPage"
          description: The project was made.
        default:
          $ref: "#/components/responses/Problem"
      summary: "Make a project, or change its details"
      tags:
      - Projects
  /api/v1/projects/{project}/collections:
    get:
      description: "The uploads, and then the layers of finished jobs, newest first."
      operationId: listCollections
      parameters:
      - in: path
        name: project
        required: true
        schema:
          type: string
      - description: "The most entries to return, up to 10,000."
        in: query
        name: limit
        required: false
        schema:
          type: integer
          format: int32
          nullable: true
      - description: The entries to skip.
        in: query
        name: offset
        required: false
        schema:
          type: integer
          format: int32
          default: 0
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/CollectionList"
          description: OK
        default:
          $ref: "#/components/responses/Problem"
      summary: List the collections
      tags:
      - Collections
  /api/v1/projects/{project}/collections/{name}:
    delete:
      description: Jobs that were already posted still run on it.
      operationId: deleteCollection
      parameters:
      - in: path
        name: project
        required: true
        schema:
          type: string
      - in: path
        name: name
        required: true
        schema:
          type: string
      responses:
        "204":
          description: No Content
        default:
          $ref: "#/components/responses/Problem"
      summary: Remove a collection's name
      tags:
      - Collections
    get:
      operationId: getCollection
      parameters:
      - in: path
        name: project
        required: true
        schema:
          type: string
      - in: path
        name: name
        required: true
        schema:
          type: string
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/CollectionInfo"
          description: OK
        default:
          $ref: "#/components/responses/Problem"
      summary: Describe a collection
      tags:
      - Collections
    put:
      description: "CSV, XLSX, XLS, ODS, GeoJSON, GeoPackage, KML, KMZ, or a zipped\
        \ Shapefile."
      operationId: putCollection
      parameters:
      - in: path
        name: project
        required: true
        schema:
          type: string
      - in: path
        name: name
        required: true
        schema:
          type: string
      - description: "One of towns, sources, plants, links, zones, houses or pipes.\
          \ The default is the collection's name."
        in: query
        name: kind
        required: false
        schema:
          type: string
          nullable: true
      - description: "The file's name, for the record."
        in: query
        name: filename
        required: false
        schema:
          type: string
          nullable: true
      - description: "An EPSG code or WKT, if the positions are not in WGS 84."
        in: query
        name: crs
        required: false
        schema:
          type: string
          nullable: true
      - description: "The sheet, layer or KML folder to read, if the file has several."
        in: query
        name: layer
        required: false
        schema:
          type: string
          nullable: true
      - description: "Which of the file's columns is which, as in id:NM_MUN,population:Total.\
          \ A name may carry the file's unit, as demand_m3h does."
        in: query
        name: columns
        required: false
        schema:
          type: string
          nullable: true
      - description: "A value for every row that lacks one, as in forbidden:true."
        in: query
        name: set
        required: false
        schema:
          type: string
          nullable: true
      - description: "The rows to keep, as in UF:CE, apart from case and accents.\
          \ A value that starts with not: leaves its rows out."
        in: query
        name: where
        required: false
        schema:
          type: string
          nullable: true
      - description: "point or comma, for figures such as 1.050 where the file does\
          \ not show which is meant."
        in: query
        name: decimalMark
        required: false
        schema:
          type: string
          nullable: true
      - description: "Adds the file's columns to the current version, matching rows\
          \ by an official code or else by name."
        in: query
        name: merge
        required: false
        schema:
          type: boolean
          default: false
      - description: "With merge, leaves out the collection's rows that the file lacks."
        in: query
        name: matchedOnly
        required: false
        schema:
          type: boolean
          default: false
      - description: "Answers as an upload would, with the first rows as read, and\
          \ stores nothing."
        in: query
        name: dryRun
        required: false
        schema:
          type: boolean
          default: false
      requestBody:
        content:
          application/octet-stream:
            schema:
              type: string
              format: binary
        description: "The file itself, under any content type."
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/CollectionInfo"
          description: Stored as the name's next version. Earlier jobs keep the version
            that they had.
        "201":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/CollectionInfo"
          description: Stored under a new name.
        default:
          $ref: "#/components/responses/Problem"
      summary: Upload a collection
      tags:
      - Collections
  /api/v1/projects/{project}/collections/{name}/items:
    get:
      operationId: listItems
      parameters:
      - in: path
        name: project
        required: true
        schema:
          type: string
      - in: path
        name: name
        required: true
        schema:
          type: string
      - description: "West, south, east and north in WGS 84, with commas. Features\
          \ with no position always match."
        in: query
        name: bbox
        required: false
        schema:
          type: string
          nullable: true
      - description: "For OGC clients. Features have no time, so all match."
        in: query
        name: datetime
        required: false
        schema:
          type: string
          nullable: true
      - description: "The most entries to return, up to 10,000."
        in: query
        name: limit
        required: false
        schema:
          type: integer
          format: int32
          default: 100
      - description: The entries to skip.
        in: query
        name: offset
        required: false
        schema:
          type: integer
          format: int32
          default: 0
      responses:
        "200":
          content:
            application/geo+json:
              schema:
                $ref: "#/components/schemas/FeaturePage"
            application/json:
              schema:
                $ref: "#/components/schemas/FeaturePage"
          description: OK
        default:
          $ref: "#/components/responses/Problem"
      summary: Read a collection's features
      tags:
      - Collections
  /api/v1/projects/{project}/collections/{name}/items/{featureId}:
    get:
      operationId: getItem
      parameters:
      - in: path
        name: project
        required: true
        schema:
          type: string
      - in: path
        name: name
        required: true
        schema:
          type: string
      - in: path
        name: featureId
        required: true
        schema:
          type: string
      responses:
        "200":
          content:
            application/geo+json:
              schema:
                $ref: "#/components/schemas/Feature"
            application/json:
              schema:
                $ref: "#/components/schemas/Feature"
          description: OK
        default:
          $ref: "#/components/responses/Problem"
      summary: Read one feature
      tags:
      - Collections
  /api/v1/projects/{project}/conformance:
    get:
      operationId: getConformance
      parameters:
      - in: path
        name: project
        required: true
        schema:
          type: string
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Conformance"
          description: OK
        default:
          $ref: "#/components/responses/Problem"
      summary: List the OGC conformance classes that are met
      tags:
      - Projects
  /api/v1/projects/{project}/dems:
    get:
      operationId: listDems
      parameters:
      - in: path
        name: project
        required: true
        schema:
          type: string
      - description: "The most entries to return, up to 10,000."
        in: query
        name: limit
        required: false
        schema:
          type: integer
          format: int32
          nullable: true
      - description: The entries to skip.
        in: query
        name: offset
        required: false
        schema:
          type: integer
          format: int32
          default: 0
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/DemList"
          description: OK
        default:
          $ref: "#/components/responses/Problem"
      summary: List the DEMs
      tags:
      - Terrain
  /api/v1/projects/{project}/dems/{name}:
    delete:
      description: Jobs that were already posted still run on it.
      operationId: deleteDem
      parameters:
      - in: path
        name: project
        required: true
        schema:
          type: string
      - in: path
        name: name
        required: true
        schema:
          type: string
      responses:
        "204":
          description: No Content
        default:
          $ref: "#/components/responses/Problem"
      summary: Remove a DEM's name
      tags:
      - Terrain
    get:
      operationId: getDem
      parameters:
      - in: path
        name: project
        required: true
        schema:
          type: string
      - in: path
        name: name
        required: true
        schema:
          type: string
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/DemInfo"
          description: OK
        default:
          $ref: "#/components/responses/Problem"
      summary: Describe a DEM
      tags:
      - Terrain
    put:
      description: "GeoTIFF, SRTM .hgt, ESRI ASCII, or a zip or tar of adjoining tiles\
        \ of these."
      operationId: putDem
      parameters:
      - in: path
        name: project
        required: true
        schema:
          type: string
      - in: path
        name: name
        required: true
        schema:
          type: string
      - description: "The file's name. A bare .hgt needs it, for its position, unless\
          \ the DEM has the tile's name."
        in: query
        name: filename
        required: false
        schema:
          type: string
          nullable: true
      - description: "An EPSG code such as EPSG:4326, or WKT. Needed if the file has\
          \ no CRS; it overrides one that it has."
        in: query
        name: crs
        required: false
        schema:
          type: string
          nullable: true
      - description: "A stored value that marks a void, besides any that the file\
          \ declares."
        in: query
        name: nodata
        required: false
        schema:
          type: number
          format: double
          nullable: true
      - description: "The unit of the heights: m, ft, us-ft, dm, cm, mm or km. The\
          \ default is the file's, or else m."
        in: query
        name: verticalUnit
        required: false
        schema:
          type: string
          nullable: true
      requestBody:
        content:
          application/octet-stream:
            schema:
              type: string
              format: binary
        description: "The file itself, under any content type."
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/DemInfo"
          description: Stored as the name's next version. Earlier jobs keep the version
            that they had.
        "201":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/DemInfo"
          description: Stored under a new name.
        default:
          $ref: "#/components/responses/Problem"
      summary: Upload a DEM
      tags:
      - Terrain
  /api/v1/projects/{project}/dems/{name}/elevation:
    get:
      description: "A point on a void, or outside the DEM, is refused."
      operationId: getElevation
      parameters:
      - in: path
        name: project
        required: true
        schema:
          type: string
      - in: path
        name: name
        required: true
        schema:
          type: string
      - description: "Degrees east, in WGS 84."
        example: -39.15
        in: query
        name: lon
        required: true
        schema:
          type: number
          format: double
      - description: "Degrees north, in WGS 84."
        example: -5.06
        in: query
        name: lat
        required: true
        schema:
          type: number
          format: double
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Elevation"
          description: OK
        default:
          $ref: "#/components/responses/Problem"
      summary: Read the height at a point
      tags:
      - Terrain
  /api/v1/projects/{project}/dems/{name}/tiles/{z}/{x}/{y}.png:
    get:
      description: "An XYZ tile in Web Mercator, of 256 pixels. It is transparent\
        \ where there are no heights."
      operationId: getTile
      parameters:
      - in: path
        name: project
        required: true
        schema:
          type: string
      - in: path
        name: name
        required: true
        schema:
          type: string
      - in: path
        name: z
        required: true
        schema:
          type: integer
          format: int32
      - in: path
        name: x
        required: true
        schema:
          type: integer
          format: int32
      - in: path
        name: "y"
        required: true
        schema:
          type: integer
          format: int32
      responses:
        "200":
          content:
            image/png:
              schema:
                type: string
                format: binary
          description: "The tile, with an ETag."
        default:
          $ref: "#/components/responses/Problem"
      summary: Draw a tile of shaded terrain
      tags:
      - Terrain
  /api/v1/projects/{project}/jobs:
    get:
      operationId: listJobs
      parameters:
      - in: path
        name: project
        required: true
        schema:
          type: string
      - description: "The most entries to return, up to 10,000."
        in: query
        name: limit
        required: false
        schema:
          type: integer
          format: int32
          default: 100
      - description: The entries to skip.
        in: query
        name: offset
        required: false
        schema:
          type: integer
          format: int32
          default: 0
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/JobList"
          description: OK
        default:
          $ref: "#/components/responses/Problem"
      summary: "List the jobs, newest first"
      tags:
      - Jobs
  /api/v1/projects/{project}/jobs/{jobId}:
    delete:
      description: "Stops it if it has not ended, and discards its result if it has."
      operationId: dismissJob
      parameters:
      - in: path
        name: project
        required: true
        schema:
          type: string
      - in: path
        name: jobId
        required: true
        schema:
          type: string
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/JobStatus"
          description: OK
        default:
          $ref: "#/components/responses/Problem"
      summary: Dismiss a job
      tags:
      - Jobs
    get:
      operationId: getJob
      parameters:
      - in: path
        name: project
        required: true
        schema:
          type: string
      - in: path
        name: jobId
        required: true
        schema:
          type: string
      - description: "Holds the answer until the job ends, for up to this many seconds,\
          \ and at most 300."
        in: query
        name: wait
        required: false
        schema:
          type: number
          format: double
          default: 0.0
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/JobStatus"
          description: OK
        default:
          $ref: "#/components/responses/Problem"
      summary: Read a job's status
      tags:
      - Jobs
  /api/v1/projects/{project}/jobs/{jobId}/results:
    get:
      description: "404 until the job has ended, or if it was dismissed; 422 if it\
        \ failed."
      operationId: getResult
      parameters:
      - in: path
        name: project
        required: true
        schema:
          type: string
      - in: path
        name: jobId
        required: true
        schema:
          type: string
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ResultDocument"
          description: The result.
        default:
          $ref: "#/components/responses/Problem"
      summary: Read a job's result
      tags:
      - Jobs
  /api/v1/projects/{project}/jobs/{jobId}/results/{file}:
    get:
      operationId: getResultFile
      parameters:
      - in: path
        name: project
        required: true
        schema:
          type: string
      - in: path
        name: jobId
        required: true
        schema:
          type: string
      - description: One of the files that the job's links list.
        example: plan.geojson
        in: path
        name: file
        required: true
        schema:
          type: string
      responses:
        "200":
          content:
            '*/*':
              schema:
                type: string
                format: binary
          description: The file.
        default:
          $ref: "#/components/responses/Problem"
      summary: Download part of a result as a file
      tags:
      - Jobs
  /api/v1/projects/{project}/processes:
    get:
      operationId: listProcesses
      parameters:
      - in: path
        name: project
        required: true
        schema:
          type: string
      - description: "The most entries to return, up to 10,000."
        in: query
        name: limit
        required: false
        schema:
          type: integer
          format: int32
          nullable: true
      - description: The entries to skip.
        in: query
        name: offset
        required: false
        schema:
          type: integer
          format: int32
          default: 0
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ProcessList"
          description: OK
        default:
          $ref: "#/components/responses/Problem"
      summary: List the processes
      tags:
      - Processes
  /api/v1/projects/{project}/processes/demand/execution:
    post:
      description: "Gives each town's design flow from its population, or from its\
        \ census series projected to a year. It prices nothing. The example works\
        \ on the project named demo."
      operationId: executeDemand
      parameters:
      - in: path
        name: project
        required: true
        schema:
          type: string
      - description: Any text. Posting the same inputs with it again returns the first
          job.
        in: header
        name: Idempotency-Key
        required: false
        schema:
          type: string
          nullable: true
      requestBody:
        content:
          application/json:
            example:
              inputs:
                horizonYear: 2050
                towns: valley-towns
            schema:
              $ref: "#/components/schemas/DemandExecution"
        required: true
      responses:
        "201":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/JobStatus"
          description: "The inputs are good, and the job is queued. Location is its\
            \ address."
        default:
          $ref: "#/components/responses/Problem"
      summary: "Post a job: design flows of towns"
      tags:
      - Jobs
  /api/v1/projects/{project}/processes/network/execution:
    post:
      description: "Chooses the mains that supply every town from sources of limited\
        \ yield at the least cost, with a lower bound, and prices water security.\
        \ Under the buildable cost model it designs their pipe classes, stations and\
        \ tanks. The example works on the project named demo."
      operationId: executeNetwork
      parameters:
      - in: path
        name: project
        required: true
        schema:
          type: string
      - description: Any text. Posting the same inputs with it again returns the first
          job.
        in: header
        name: Idempotency-Key
        required: false
        schema:
          type: string
          nullable: true
      requestBody:
        content:
          application/json:
            example:
              inputs:
                links: banabuiu-links
                sizing: bresse
                sources: banabuiu-sources
                towns: banabuiu-towns
                tradeOff: true
            schema:
              $ref: "#/components/schemas/NetworkExecution"
        required: true
      responses:
        "201":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/JobStatus"
          description: "The inputs are good, and the job is queued. Location is its\
            \ address."
        default:
          $ref: "#/components/responses/Problem"
      summary: "Post a job: regional supply network"
      tags:
      - Jobs
  /api/v1/projects/{project}/processes/pressure-equity/execution:
    post:
      description: "Chooses each house's manifold, restrictor tube and booster, to\
        \ even out the pressure in a village on one tank. The example works on the\
        \ project named demo."
      operationId: executePressureEquity
      parameters:
      - in: path
        name: project
        required: true
        schema:
          type: string
      - description: Any text. Posting the same inputs with it again returns the first
          job.
        in: header
        name: Idempotency-Key
        required: false
        schema:
          type: string
          nullable: true
      requestBody:
        content:
          application/json:
            example:
              inputs:
                houses: colina-verde-houses
                manifolds: 2
                perCapitaLpd: 57
                tank:
                  diameterM: 2.2
                  groundM: 211.9
                  waterDepthM: 11
            schema:
              $ref: "#/components/schemas/PressureEquityExecution"
        required: true
      responses:
        "201":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/JobStatus"
          description: "The inputs are good, and the job is queued. Location is its\
            \ address."
        default:
          $ref: "#/components/responses/Problem"
      summary: "Post a job: fair pressure in a village"
      tags:
      - Jobs
  /api/v1/projects/{project}/processes/route/execution:
    post:
      description: "Finds the least-cost route and diameter of a pumped main between\
        \ two points of a DEM, with a proof. Under the buildable cost model it designs\
        \ its pipe classes, stations and tanks. The example works on the project named\
        \ demo."
      operationId: executeRoute
      parameters:
      - in: path
        name: project
        required: true
        schema:
          type: string
      - description: Any text. Posting the same inputs with it again returns the first
          job.
        in: header
        name: Idempotency-Key
        required: false
        schema:
          type: string
          nullable: true
      requestBody:
        content:
          application/json:
            example:
              inputs:
                alternatives: 2
                dem: generated-terrain
                flowLps: 100
                from:
                - -39.185
                - -5.075
                to:
                - -39.045
                - -5.045
                zones: zones
            schema:
              $ref: "#/components/schemas/RouteExecution"
        required: true
      responses:
        "201":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/JobStatus"
          description: "The inputs are good, and the job is queued. Location is its\
            \ address."
        default:
          $ref: "#/components/responses/Problem"
      summary: "Post a job: cheapest route for a main"
      tags:
      - Jobs
  /api/v1/projects/{project}/processes/wastewater/execution:
    post:
      description: "Chooses the plants, sewers and force mains that treat every town's\
        \ sewage at the least cost, with a lower bound. The example works on the project\
        \ named demo."
      operationId: executeWastewater
      parameters:
      - in: path
        name: project
        required: true
        schema:
          type: string
      - description: Any text. Posting the same inputs with it again returns the first
          job.
        in: header
        name: Idempotency-Key
        required: false
        schema:
          type: string
          nullable: true
      requestBody:
        content:
          application/json:
            example:
              inputs:
                horizonYear: 2050
                links: valley-links
                plants: valley-plants
                towns: valley-towns
            schema:
              $ref: "#/components/schemas/WastewaterExecution"
        required: true
      responses:
        "201":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/JobStatus"
          description: "The inputs are good, and the job is queued. Location is its\
            \ address."
        default:
          $ref: "#/components/responses/Problem"
      summary: "Post a job: regional wastewater"
      tags:
      - Jobs
  /api/v1/projects/{project}/processes/{process}:
    get:
      operationId: getProcess
      parameters:
      - in: path
        name: project
        required: true
        schema:
          type: string
      - in: path
        name: process
        required: true
        schema:
          type: string
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ProcessInfo"
          description: OK
        default:
          $ref: "#/components/responses/Problem"
      summary: Describe a process and its inputs
      tags:
      - Processes
components:
  responses:
    Problem:
      content:
        application/problem+json:
          schema:
            $ref: "#/components/schemas/Problem"
      description: "The request was refused, and nothing was stored."
  schemas:
    AccessInfo:
      type: object
      properties:
        admin:
          type: boolean
        metrics:
          type: boolean
        name:
          type: string
          description: Who the caller is. Absent if they have not signed in.
        oidc:
          $ref: "#/components/schemas/SignInProvider"
        read:
          type: array
          items:
            type: string
        secured:
          type: boolean
          description: Whether the service asks for credentials.
        write:
          type: array
          items:
            type: string
    Alternative:
      type: object
      description: "Other routes, shortest first. Each trades length against head\
        \ in the same pipe. Under buildable each then has a design of its own, and\
        \ none costs less than the route."
      properties:
        cost:
          type: number
          format: double
          description: The total of its costs.
        costs:
          $ref: "#/components/schemas/Costs"
        geometry:
          $ref: "#/components/schemas/FeatureGeometry"
        lengthM:
          type: number
          format: double
        levelWaterM:
          type: number
          format: double
          description: "The length across seas and lakes, as the DEM shows them."
        profile:
          type: array
          items:
            $ref: "#/components/schemas/ProfilePoint"
        pumpHeadM:
          type: number
          format: double
    AlternativeProperties:
      type: object
      description: "Another route, in alternatives.geojson."
      properties:
        cost:
          type: number
          format: double
        crossingCost:
          type: number
          format: double
        diameterMm:
          type: number
          format: double
          description: "Null under buildable, where it has pipes of its own, and so\
            \ is lines."
          nullable: true
        energyCost:
          type: number
          format: double
        extraCost:
          type: number
          format: double
          description: Its cost less the plan's.
        id:
          type: string
        kind:
          type: string
          enum:
          - alternative
        lengthM:
          type: number
          format: double
        levelWaterM:
          type: number
          format: double
          description: "The length across seas and lakes, as the DEM shows them."
        lines:
          type: integer
          format: int32
          nullable: true
        pipeCost:
          type: number
          format: double
        pumpHeadM:
          type: number
          format: double
        stationCost:
          type: number
          format: double
        tankCost:
          type: number
          format: double
          description: Only under buildable.
        upkeepCost:
          type: number
          format: double
          description: Only under buildable.
      required:
      - kind
    Assumptions:
      type: object
      description: "The prices and constants in force, defaults included."
      properties:
        assumed:
          type: array
          description: "The inputs whose defaults were used and are planning assumptions,\
            \ such as prices.tankCost. pipes.price_per_m and pipes.max_pressure_m\
            \ stand for the extrapolated prices and derived ratings of the default\
            \ price book. Only under buildable, and absent if there are none."
          items:
            type: string
            description: "The inputs whose defaults were used and are planning assumptions,\
              \ such as prices.tankCost. pipes.price_per_m and pipes.max_pressure_m\
              \ stand for the extrapolated prices and derived ratings of the default\
              \ price book. Only under buildable, and absent if there are none."
        hydraulics:
          $ref: "#/components/schemas/HydraulicsInput"
        priceBook:
          type: string
          description: "The collection of pipes that priced it. Absent if the default\
            \ price book did, and under other models than buildable."
        prices:
          $ref: "#/components/schemas/PricesInput"
        settings:
          type: object
          additionalProperties: true
          description: The process's own inputs.
    CandidateProperties:
      type: object
      additionalProperties: true
      description: "A link of network.candidates, in the columns of a links collection.\
        \ An empty cell is absent, and a row that no plan could lay keeps the columns\
        \ that it came with."
      properties:
        baseline:
          type: boolean
        capacity_lps:
          type: number
          format: double
        diameter_mm:
          type: number
          format: double
        existing:
          type: boolean
        forbidden:
          type: boolean
        from:
          type: string
        id:
          type: string
        length_m:
          type: number
          format: double
        max_pressure_m:
          type: number
          format: double
        quote:
          type: number
          format: double
        required:
          type: boolean
        rise_m:
          type: number
          format: double
        roughness_mm:
          type: number
          format: double
        saved_line_m:
          type: number
          format: double
          description: The length of its line when it was saved.
        summit_at_m:
          type: number
          format: double
        summit_m:
          type: number
          format: double
        system:
          type: string
        to:
          type: string
        two_way:
          type: boolean
    CatalogPipe:
      type: object
      description: "The commercial diameters, up to 100. The default has eleven, from\
        \ 100 to 700 mm."
      properties:
        diameterMm:
          type: number
          format: double
          description: "The inner diameter, in mm."
          example: 300
          maximum: 10000
          minimum: 10
        pricePerM:
          type: number
          format: double
          description: "The price of a metre, laid, with its share of valves."
          example: 1062.58
          exclusiveMinimum: true
          maximum: 1000000000000
          minimum: 0
      required:
      - diameterMm
      - pricePerM
    ClassStretch:
      type: object
      description: "From the greater of running and static pressure, with no surge\
        \ and no break-pressure tank. Empty under buildable, where each reach has\
        \ its class and pressures."
      properties:
        fromM:
          type: number
          format: double
        maxRunningPressureM:
          type: number
          format: double
        maxStaticPressureM:
          type: number
          format: double
        pressureClass:
          type: string
          enum:
          - PN10
          - PN16
          - PN25
          - PN40
          - above PN40
        toM:
          type: number
          format: double
    CollectionInfo:
      type: object
      description: "A stored table or vector layer, or the pipes or points of a finished\
        \ job."
      properties:
        columns:
          type: array
          items:
            type: string
        extent:
          $ref: "#/components/schemas/Extent"
        featureCount:
          type: integer
          format: int32
        firstRows:
          type: array
          description: "Only from a dry run: the first 20 rows, as they were read."
          items:
            $ref: "#/components/schemas/Feature"
        id:
          type: string
        itemType:
          type: string
          enum:
          - feature
        kind:
          type: string
          description: "One of towns, sources, plants, links, zones, houses or pipes,\
            \ which is a price book; or pipes or points, for a job's, which has no\
            \ upload."
        links:
          type: array
          items:
            $ref: "#/components/schemas/Link"
        notices:
          type: array
          description: "The warnings again, each with its code and all the features\
            \ that it concerns."
          items:
            $ref: "#/components/schemas/Notice"
        readAs:
          type: array
          description: "The format, encoding and header names that were detected."
          items:
            type: string
            description: "The format, encoding and header names that were detected."
        title:
          type: string
        upload:
          $ref: "#/components/schemas/UploadVersion"
        warnings:
          type: array
          items:
            type: string
    CollectionList:
      type: object
      properties:
        collections:
          type: array
          items:
            $ref: "#/components/schemas/CollectionInfo"
        links:
          type: array
          items:
            $ref: "#/components/schemas/Link"
        numberMatched:
          type: integer
          format: int64
    Compromise:
      type: object
      description: The best design found for each set of weights. None dominates another.
        Empty unless asked for.
      properties:
        energyLpsM:
          type: number
          format: double
        houses:
          type: array
          items:
            $ref: "#/components/schemas/HouseState"
        imbalanceM:
          type: number
          format: double
          description: "On each manifold or across the village, as spreadOver says."
        manifolds:
          type: array
          items:
            $ref: "#/components/schemas/ManifoldState"
        monthlyEnergyCost:
          type: number
          format: double
        partsCost:
          type: number
          format: double
        score:
          type: number
          format: double
          description: With tubes as cut.
        spreadM:
          type: number
          format: double
          description: The widest on one manifold.
        villageSpreadM:
          type: number
          format: double
          description: "Between any two houses, each as its manifold closes. Absent\
            \ from results of earlier releases."
        weights:
          $ref: "#/components/schemas/WeightsInput"
    Conformance:
      type: object
      properties:
        conformsTo:
          type: array
          items:
            type: string
    Costs:
      type: object
      description: "The total, and the parts that add up to it. A part that a process\
        \ lacks is 0."
      properties:
        basis:
          type: string
          enum:
          - presentValue
          - annual
          - purchase
        crossings:
          type: number
          format: double
        currency:
          type: string
          example: BRL
        defaultPricesCurrency:
          type: string
          description: "Present if the total relies on default prices in this other\
            \ currency, which were not converted."
          example: BRL
        energy:
          type: number
          format: double
        parts:
          type: number
          format: double
        pipe:
          type: number
          format: double
        plants:
          type: number
          format: double
        sources:
          type: number
          format: double
        stations:
          type: number
          format: double
        tanks:
          type: number
          format: double
          description: "Break-pressure tanks. Absent from results of release 0.1.0,\
            \ as is upkeep."
        total:
          type: number
          format: double
        upkeep:
          type: number
          format: double
          description: "Of pipes, stations and tanks, at present value."
    CurveParameters:
      type: object
      description: "Geometric: p0·e^(k(t − t0)). Logistic: saturation / (1 + c·e^(k(t\
        \ − t0)))."
      properties:
        c:
          type: number
          format: double
        k:
          type: number
          format: double
        p0:
          type: number
          format: double
        saturation:
          type: number
          format: double
        t0:
          type: integer
          format: int32
    DemInfo:
      type: object
      description: A stored elevation model.
      properties:
        bbox:
          type: array
          description: "West, south, east and north, in WGS 84. Across the antimeridian,\
            \ one longitude passes ±180."
          items:
            type: number
            format: double
            description: "West, south, east and north, in WGS 84. Across the antimeridian,\
              \ one longitude passes ±180."
        cellSizeM:
          type: number
          format: double
          description: "The longer side of the middle cell, on the ground."
        columns:
          type: integer
          format: int32
        crs:
          type: string
          description: "An EPSG code, or the name of a CRS that has none."
          example: EPSG:31984
        id:
          type: string
        links:
          type: array
          items:
            $ref: "#/components/schemas/Link"
        maxElevationM:
          type: number
          format: double
        minElevationM:
          type: number
          format: double
        notices:
          type: array
          description: "The same warnings, each with its code."
          items:
            $ref: "#/components/schemas/Notice"
        rows:
          type: integer
          format: int32
        upload:
          $ref: "#/components/schemas/UploadVersion"
        voidCells:
          type: integer
          format: int64
        warnings:
          type: array
          items:
            type: string
    DemList:
      type: object
      properties:
        dems:
          type: array
          items:
            $ref: "#/components/schemas/DemInfo"
        links:
          type: array
          items:
            $ref: "#/components/schemas/Link"
        numberMatched:
          type: integer
          format: int64
    DemandExecution:
      type: object
      properties:
        inputs:
          $ref: "#/components/schemas/DemandInputs"
      required:
      - inputs
    DemandInputs:
      type: object
      description: The inputs of the demand process.
      properties:
        horizonYear:
          type: integer
          format: int32
          description: The year to project census series to. Without it the latest
            count is used.
          maximum: 2200
          minimum: 1900
        hydraulics:
          $ref: "#/components/schemas/HydraulicsInput"
        peakDayFactor:
          type: number
          format: double
          default: 1.2
          description: "The busiest day's use over the mean, for towns given by population."
          maximum: 10
          minimum: 1
        perCapitaLpd:
          type: number
          format: double
          description: "Litres a person a day. By default 100 under 1,000 people,\
            \ 120 up to 5,000, and 150 above."
          maximum: 10000
          minimum: 1
        prices:
          $ref: "#/components/schemas/PricesInput"
        towns:
          type: string
          default: towns
          description: The name of a towns collection.
    Elevation:
      type: object
      properties:
        elevationM:
          type: number
          format: double
          description: "The height of the cell that holds the point, as a GIS shows\
            \ it."
        interpolatedElevationM:
          type: number
          format: double
          description: "Bilinear between the cell centres that have a height, as routes\
            \ use it."
        lat:
          type: number
          format: double
        lon:
          type: number
          format: double
    EquityResult:
      type: object
      description: The village that the pressure-equity process designed. Pressures
        are in metres of water.
      properties:
        before:
          $ref: "#/components/schemas/Today"
        energyLpsM:
          type: number
          format: double
          description: The sum over boosted houses of flow times head.
        hours:
          type: array
          description: Since a manifold opened. Tank levels and pressures are given
            at these.
          items:
            type: number
            format: double
            description: Since a manifold opened. Tank levels and pressures are given
              at these.
        houses:
          type: array
          items:
            $ref: "#/components/schemas/HouseState"
        imbalanceM:
          type: number
          format: double
          description: "The sum over houses of the pressure above the lowest on the\
            \ same manifold, or in the village if spreadOver was village."
        manifolds:
          type: array
          items:
            $ref: "#/components/schemas/ManifoldState"
        maxPressureM:
          type: number
          format: double
        minPressureM:
          type: number
          format: double
          description: "Of any house, at any hour."
        monthlyEnergyCost:
          type: number
          format: double
        monthlyEnergyKwh:
          type: number
          format: double
        parts:
          type: array
          description: What to buy. The costs add up to the total.
          items:
            $ref: "#/components/schemas/Part"
        score:
          type: number
          format: double
          description: "The score of this design, with its tubes cut to the centimetre.\
            \ solve.objective is that of tubes of any length."
        spreadM:
          type: number
          format: double
          description: The widest difference between two houses on one manifold.
        tradeOff:
          type: array
          description: The best design found for each set of weights. None dominates
            another. Empty unless asked for.
          items:
            $ref: "#/components/schemas/Compromise"
        villageSpreadM:
          type: number
          format: double
          description: "The widest difference between any two houses, each as its\
            \ manifold closes. Absent from results of earlier releases."
    ExistingLine:
      type: object
      description: "An existing main that is in use along a reach, alone or beside\
        \ new lines."
      properties:
        diameterMm:
          type: number
          format: double
          description: Its bore.
        flowLps:
          type: number
          format: double
          description: Its part of the main's flow.
        ratingM:
          type: number
          format: double
        roughnessMm:
          type: number
          format: double
    Extent:
      type: object
      description: Absent if no feature has a position.
      properties:
        spatial:
          $ref: "#/components/schemas/SpatialExtent"
    FailingHouse:
      type: object
      description: Likewise those whose pressure falls below the least allowed.
      properties:
        atHour:
          type: number
          format: double
          description: Since its manifold opened.
        id:
          type: string
    Feature:
      type: object
      description: A GeoJSON Feature.
      properties:
        geometry:
          $ref: "#/components/schemas/FeatureGeometry"
        id:
          type: integer
          format: int32
          description: "Its place in its collection, from 1."
        links:
          type: array
          items:
            $ref: "#/components/schemas/Link"
        properties:
          type: object
          additionalProperties: true
        type:
          type: string
          enum:
          - Feature
    FeatureGeometry:
      type: object
      description: "A GeoJSON geometry, in [lon, lat]."
      nullable: true
      properties:
        coordinates:
          type: array
          items:
            description: "A number, or a list of these."
        type:
          type: string
          example: LineString
    FeaturePage:
      type: object
      description: "A page of a collection, as a GeoJSON FeatureCollection."
      properties:
        features:
          type: array
          items:
            $ref: "#/components/schemas/Feature"
        links:
          type: array
          items:
            $ref: "#/components/schemas/Link"
        numberMatched:
          type: integer
          format: int64
        numberReturned:
          type: integer
          format: int32
        type:
          type: string
          enum:
          - FeatureCollection
    FlatStretch:
      type: object
      description: Flatter than 0.2% rising or 0.3% falling (NBR 12215).
      properties:
        fromM:
          type: number
          format: double
        slopePercent:
          type: number
          format: double
        toM:
          type: number
          format: double
    HouseProperties:
      type: object
      description: A house of a village. Pressures are in metres of water.
      properties:
        boosted:
          type: boolean
        elevationM:
          type: number
          format: double
        endPressureBeforeM:
          type: number
          format: double
          description: As that manifold closes. Present with manifoldBefore.
          nullable: true
        endPressureM:
          type: number
          format: double
          description: As its manifold closes.
        flowLps:
          type: number
          format: double
        id:
          type: string
        kind:
          type: string
          enum:
          - house
        manifold:
          type: integer
          format: int32
          description: From 1.
        manifoldBefore:
          type: string
          description: Its manifold today. Present if any house gives one.
          nullable: true
        restrictorM:
          type: number
          format: double
          description: The tube to cut; 0 for none.
        startPressureM:
          type: number
          format: double
          description: As its manifold opens.
      required:
      - kind
    HouseState:
      type: object
      properties:
        boosted:
          type: boolean
        id:
          type: string
        manifold:
          type: integer
          format: int32
        pressuresM:
          type: array
          description: "Below 0, how far short of running the house is."
          items:
            type: number
            format: double
            description: "Below 0, how far short of running the house is."
        restrictorM:
          type: number
          format: double
          description: The tube to cut; 0 for none.
    HydraulicsInput:
      type: object
      description: The physical constants and design rules of a main. What is left
        out keeps its default.
      properties:
        bresseCoefficient:
          type: number
          format: double
          default: 0.96
          description: "K in Bresse's D = K·√Q, with D in m and Q in m³/s."
          maximum: 10
          minimum: 0.1
        deliveryPressureM:
          type: number
          format: double
          default: 0
          description: "The pressure wanted at the far end, in m."
          maximum: 1000
          minimum: 0
        hazenWilliamsC:
          type: number
          format: double
          default: 130
          description: "The Hazen-Williams C, for the annual-expense model."
          maximum: 200
          minimum: 30
        localLossesM:
          type: number
          format: double
          default: 5.86
          description: "Head added at a pumping station, in m."
          maximum: 1000
          minimum: 0
        maxLines:
          type: integer
          format: int32
          default: 4
          description: The most equal pipes that may be laid side by side.
          maximum: 20
          minimum: 1
        maxPumpHeadM:
          type: number
          format: double
          description: "The most head for one pumping station, in m. A greater lift\
            \ is shared among equal stations along the main. By default a main has\
            \ one. Under buildable each station has its own head, of at most 175 by\
            \ default."
          maximum: 10000
          minimum: 5
        maxVelocityMps:
          type: number
          format: double
          default: 3
          description: "The velocity limit for catalog sizing, in m/s."
          exclusiveMinimum: true
          maximum: 100
          minimum: 0
        minPressureM:
          type: number
          format: double
          default: 5
          description: "The least running pressure, and the height of a tank's water\
            \ above the ground, in m. Only under buildable."
          maximum: 100
          minimum: 0
        minReachM:
          type: number
          format: double
          default: 200
          description: "The shortest length of one kind of pipe, in m, unless it is\
            \ the whole main. Only under buildable."
          maximum: 10000
          minimum: 0
        pumpEfficiency:
          type: number
          format: double
          default: 0.7
          description: "Of pump and motor together, as a fraction."
          maximum: 1
          minimum: 0.05
        pumpingHoursPerDay:
          type: number
          format: double
          default: 20
          description: Hours of pumping a day.
          exclusiveMinimum: true
          maximum: 24
          minimum: 0
        roughnessMm:
          type: number
          format: double
          default: 0.125
          description: "The pipe wall's roughness, in mm. Under buildable, only of\
            \ pipes that have no roughness_mm."
          maximum: 10
          minimum: 0
        surgeFactor:
          type: number
          format: double
          default: 1.2
          description: "A pipe's rating must cover this times its pressure, as a margin\
            \ for surge. Only under buildable."
          maximum: 3
          minimum: 1
        viscosityM2PerS:
          type: number
          format: double
          default: 0.0000010
          description: "The water's kinematic viscosity, in m²/s."
          maximum: 0.001
          minimum: 0.00000010
        waveSpeedMps:
          type: number
          format: double
          default: 1000
          description: "The speed of a surge along the pipe, in m/s, for the Joukowsky\
            \ figure."
          maximum: 1500
          minimum: 50
    JobList:
      type: object
      properties:
        jobs:
          type: array
          items:
            $ref: "#/components/schemas/JobStatus"
        links:
          type: array
          items:
            $ref: "#/components/schemas/Link"
        numberMatched:
          type: integer
          format: int64
    JobStatus:
      type: object
      description: "A job's status document, as in OGC API - Processes, with a record\
        \ of what it runs on."
      properties:
        created:
          type: string
          format: date-time
        finished:
          type: string
          format: date-time
        inputs:
          type: object
          additionalProperties: true
          description: As they were posted.
        jobID:
          type: string
        links:
          type: array
          items:
            $ref: "#/components/schemas/Link"
        message:
          type: string
          description: "What the job is doing, or why it failed, in the language of\
            \ Accept-Language."
        notice:
          $ref: "#/components/schemas/Notice"
        processID:
          type: string
          example: route
        progress:
          type: integer
          format: int32
          description: "An estimate, in percent."
          maximum: 100
          minimum: 0
        started:
          type: string
          format: date-time
        status:
          type: string
          enum:
          - accepted
          - running
          - successful
          - failed
          - dismissed
        type:
          type: string
          enum:
          - process
        updated:
          type: string
          format: date-time
        uploads:
          type: array
          description: The versions that were current when it was posted.
          items:
            $ref: "#/components/schemas/UploadVersion"
    KeyInfo:
      type: object
      properties:
        admin:
          type: boolean
        created:
          type: string
          format: date-time
        id:
          type: string
        key:
          type: string
          description: "The key itself. It is shown once, when it is made."
        metrics:
          type: boolean
        name:
          type: string
        read:
          type: array
          items:
            type: string
        revoked:
          type: string
          format: date-time
        write:
          type: array
          items:
            type: string
    KeyList:
      type: object
      properties:
        keys:
          type: array
          items:
            $ref: "#/components/schemas/KeyInfo"
        links:
          type: array
          items:
            $ref: "#/components/schemas/Link"
        numberMatched:
          type: integer
          format: int64
    KeyRequest:
      type: object
      properties:
        admin:
          type: boolean
          description: Allows everything.
        metrics:
          type: boolean
          description: Allows reading /actuator/prometheus.
        name:
          type: string
          description: Whom or what the key is for.
          example: GIS office
          maxLength: 200
        read:
          type: array
          description: Projects that it may read.
          items:
            type: string
            description: Projects that it may read.
        write:
          type: array
          description: "Projects that it may read and change, but not delete."
          items:
            type: string
            description: "Projects that it may read and change, but not delete."
      required:
      - name
    Level:
      type: object
      description: "A station after the first has two points: before it and after.\
        \ A sewer's grade line is the straight line that it follows, nowhere above\
        \ the ground. Under buildable, each tank and each station adds a point, at\
        \ the ends too, and a change of pipe has two."
      properties:
        allowableLevelM:
          type: number
          format: double
          description: "The highest level that the pipe may bear: the ground, plus\
            \ its rating over the surge factor. Only under buildable, and absent before\
            \ a tank or station at the main's start, and after one at its end."
        distanceM:
          type: number
          format: double
        elevationM:
          type: number
          format: double
        gradeLineM:
          type: number
          format: double
        lat:
          type: number
          format: double
          nullable: true
        lon:
          type: number
          format: double
          nullable: true
        restingLevelM:
          type: number
          format: double
          description: Where the water stands when nothing flows. Only under buildable.
    Link:
      type: object
      description: A link to a related resource.
      properties:
        href:
          type: string
        rel:
          type: string
          example: self
        type:
          type: string
          example: application/json
    MainReach:
      type: object
      description: A length of a main in one pipe. Distances are along its profile.
      properties:
        cost:
          type: number
          format: double
          description: "Of its pipe, laid."
        diameterMm:
          type: number
          format: double
          description: Null if a route was given only unit rates.
          nullable: true
        existing:
          $ref: "#/components/schemas/ExistingLine"
        frictionMPerM:
          type: number
          format: double
        fromM:
          type: number
          format: double
        innerMm:
          type: number
          format: double
          description: The bore of that row.
        lines:
          type: integer
          format: int32
          description: Equal pipes side by side.
        material:
          type: string
        maxRestingPressureM:
          type: number
          format: double
          description: "From the resting level upstream. Water that a check valve\
            \ holds in a rising main is not counted: it stands under the running level."
        maxRunningPressureM:
          type: number
          format: double
          description: With no margin for surge.
        pipe:
          type: string
          description: "The id of its row in the price book. This and all that follow\
            \ are only under buildable. Where an existing main alone carries the flow,\
            \ nothing is laid and there is no row: diameterMm and lines are then the\
            \ existing main's."
        pipeClass:
          type: string
          description: "The class of that row, such as K7."
        pricePerM:
          type: number
          format: double
          description: Of one line of that row. Zones may make the cost differ from
            this times length and lines.
        ratingM:
          type: number
          format: double
          description: The rating of that row.
        roughnessMm:
          type: number
          format: double
          description: Of that row.
        toM:
          type: number
          format: double
        type:
          type: string
          enum:
          - pressure
          - sewer
        velocityMps:
          type: number
          format: double
          description: In its fastest line.
    MainResult:
      type: object
      description: "One main, designed along its profile. Its stations and valves\
        \ are also among the features."
      properties:
        flatStretches:
          type: array
          description: Flatter than 0.2% rising or 0.3% falling (NBR 12215).
          items:
            $ref: "#/components/schemas/FlatStretch"
        id:
          type: string
          description: That of its pipe feature.
        inlet:
          type: string
          description: "What it draws from: a source, an open tank at a town, or the\
            \ main that feeds that town, at its pressure. Only under buildable."
          enum:
          - source
          - tank
          - main
        noiseM:
          type: number
          format: double
          description: Rises and falls smaller than this were taken for noise in the
            DEM.
        pressureClasses:
          type: array
          description: "From the greater of running and static pressure, with no surge\
            \ and no break-pressure tank. Empty under buildable, where each reach\
            \ has its class and pressures."
          items:
            $ref: "#/components/schemas/ClassStretch"
        profile:
          type: array
          description: "A station after the first has two points: before it and after.\
            \ A sewer's grade line is the straight line that it follows, nowhere above\
            \ the ground. Under buildable, each tank and each station adds a point,\
            \ at the ends too, and a change of pipe has two."
          items:
            $ref: "#/components/schemas/Level"
        reaches:
          type: array
          description: "Its lengths of one pipe, from its start to its end. Absent\
            \ from results of release 0.1.0, as are stations and tanks."
          items:
            $ref: "#/components/schemas/MainReach"
        screeningSurgeM:
          type: number
          format: double
          description: "Joukowsky's rise in head at a sudden stop. For screening only:\
            \ it is no transient analysis."
        stations:
          type: array
          items:
            $ref: "#/components/schemas/MainStation"
        tanks:
          type: array
          description: The break-pressure tanks that are built and priced. Those that
            are only advised are valves among the features.
          items:
            $ref: "#/components/schemas/MainTank"
    MainStation:
      type: object
      description: A pumping station on a main.
      properties:
        atM:
          type: number
          format: double
          description: Along the main's profile.
        cost:
          type: number
          format: double
          description: To build it. Only under buildable.
        flowLps:
          type: number
          format: double
          description: Null if a route was given only unit rates.
          nullable: true
        pumpHeadM:
          type: number
          format: double
    MainTank:
      type: object
      description: A break-pressure tank on a main.
      properties:
        atM:
          type: number
          format: double
          description: Along the main's profile.
        cost:
          type: number
          format: double
          description: To build it.
        levelM:
          type: number
          format: double
          description: Of its water.
    ManifoldState:
      type: object
      description: "Its pressures are over all its houses and hours, and null if it\
        \ has no house."
      properties:
        boosterFlowLps:
          type: number
          format: double
        boosterHeadM:
          type: number
          format: double
          description: 0 if it needs no booster.
        boosterPowerKw:
          type: number
          format: double
        flowLps:
          type: number
          format: double
        houses:
          type: integer
          format: int32
        id:
          type: integer
          format: int32
          description: From 1.
        label:
          type: string
          description: The name that the houses give it today.
          nullable: true
        maxPressureM:
          type: number
          format: double
          nullable: true
        meanPressureM:
          type: number
          format: double
          nullable: true
        medianPressureM:
          type: number
          format: double
          nullable: true
        minPressureM:
          type: number
          format: double
          nullable: true
        residents:
          type: number
          format: double
        spreadM:
          type: number
          format: double
        tankLevelsM:
          type: array
          description: The height of the water's surface.
          items:
            type: number
            format: double
            description: The height of the water's surface.
    NetworkExecution:
      type: object
      properties:
        inputs:
          $ref: "#/components/schemas/NetworkInputs"
      required:
      - inputs
    NetworkInputs:
      type: object
      description: The inputs of the network process.
      properties:
        alpha:
          type: number
          format: double
          default: 1
          description: The fraction of its yield that a source may give.
          maximum: 10
          minimum: 0.0000010
        avoidLevelWater:
          type: boolean
          description: "Keeps routes off seas and lakes, which a DEM shows as wide\
            \ and exactly level surfaces, wherever there is a way round. Off by default.\
            \ Under buildable the default is on for the links that are routed, and\
            \ leaves drawn lines as they are."
        costModel:
          type: string
          default: lifeCycle
          description: "lifeCycle: the published model, in which a main has one pipe\
            \ of any strength and starts from an open tank. buildable: the layout\
            \ is chosen by that model, and then designed from a price book, with pressure\
            \ classes, stations, tanks and existing mains."
          enum:
          - lifeCycle
          - buildable
        dem:
          type: string
          description: "The name of a DEM, for routes and heights. By default the\
            \ project's only one, if any is needed; an empty name means none."
        horizonYear:
          type: integer
          format: int32
          description: The year to project census series to. Without it the latest
            count is used.
          maximum: 2200
          minimum: 1900
        hydraulics:
          $ref: "#/components/schemas/HydraulicsInput"
        links:
          type: string
          description: "The name of a links collection. By default the one named links;\
            \ with none, or an empty name, candidates are routed on the DEM."
        peakDayFactor:
          type: number
          format: double
          default: 1.2
          description: "The busiest day's use over the mean, for towns given by population.\
            \ Under buildable it also divides the hours for which energy is paid."
          maximum: 10
          minimum: 1
        perCapitaLpd:
          type: number
          format: double
          description: "Litres a person a day. By default 100 under 1,000 people,\
            \ 120 up to 5,000, and 150 above."
          maximum: 10000
          minimum: 1
        pipes:
          type: string
          description: "The price book: the name of a collection of pipes. By default\
            \ the one named pipes if there is one, and otherwise ours, which /api/v1/price-book.csv\
            \ gives. An empty name means ours. Only under buildable."
        prices:
          $ref: "#/components/schemas/PricesInput"
        seed:
          type: integer
          format: int32
          default: 1
          description: "With the same seed and cores a search repeats itself, unless\
            \ the time limit cuts in."
        sizing:
          type: string
          default: catalog
          description: "catalog: the cheapest commercial pipe. bresse: D = K·√Q, unrounded;\
            \ not under buildable."
          enum:
          - catalog
          - bresse
        sources:
          type: string
          default: sources
          description: The name of a sources collection.
        splitFlows:
          type: boolean
          default: false
          description: "Lets a town have several feeds, and so draw on several sources."
        timeLimitS:
          type: number
          format: double
          default: 60
          description: "After this many seconds the search returns its best plan,\
            \ with its gap. It stops sooner at a proof. Routing comes on top."
          exclusiveMinimum: true
          maximum: 86400
          minimum: 0
        towns:
          type: string
          default: towns
          description: The name of a towns collection.
        tradeOff:
          type: boolean
          default: false
          description: "Also finds the cheapest layout for every other alpha up to\
            \ 1, within the same time limit."
        yieldLevel:
          type: string
          default: q98
          description: Which yield limits a source. One that lacks it is held to its
            yield_lps.
          enum:
          - q90
          - q95
          - q98
        zones:
          type: string
          description: "The name of a zones collection, or several with commas between\
            \ them, for links on the DEM. By default the one named zones; an empty\
            \ name means none."
    NetworkResult:
      type: object
      description: The layout that the network or the wastewater process found.
      properties:
        baselineCost:
          type: number
          format: double
          description: The cost of the links marked baseline. Null unless they serve
            every town once.
          nullable: true
        candidates:
          $ref: "#/components/schemas/PlanFeatures"
        lengthM:
          type: number
          format: double
          description: Of the mains that have a length.
        savings:
          type: number
          format: double
          description: The baseline's cost less the plan's.
          nullable: true
        servedFlowLps:
          type: number
          format: double
          description: "What the sources give, or the plants treat."
        sources:
          type: array
          description: "Every source, used or not. Empty for wastewater."
          items:
            $ref: "#/components/schemas/SourceDraw"
        systems:
          type: array
          description: "Subtotals of the mains, by the links' system."
          items:
            $ref: "#/components/schemas/SystemCosts"
        townFlowLps:
          type: number
          format: double
          description: "What the towns draw, or produce."
        tradeOff:
          type: array
          description: Cheapest first. Empty unless asked for.
          items:
            $ref: "#/components/schemas/TradeOffStep"
        tradeOffComplete:
          type: boolean
          description: "Whether every step is there, and proven. Under buildable:\
            \ whether the layout search proved every step at its own prices, and each\
            \ could be designed. Null unless asked for."
          nullable: true
    Notice:
      type: object
      description: "A warning, or the message of a job, for programs as well as people."
      properties:
        code:
          type: string
          description: The kind of message. It is the same in every language.
          example: main.highPressure
        features:
          type: array
          description: "The id of every feature that it concerns, even where the text\
            \ names only a few."
          items:
            type: string
            description: "The id of every feature that it concerns, even where the\
              \ text names only a few."
        message:
          type: string
          description: "Its text, in the language of Accept-Language."
    Part:
      type: object
      description: What to buy. The costs add up to the total.
      properties:
        cost:
          type: number
          format: double
        diameterMm:
          type: number
          format: double
          description: Of a tube.
        item:
          type: string
          description: "Its name, in English."
        quantity:
          type: number
          format: double
        type:
          type: string
          description: Absent from results of release 0.1.0.
          enum:
          - restrictorFitting
          - tube
          - boosterConnection
        unit:
          type: string
          enum:
          - each
          - m
    PipeByWeight:
      type: object
      description: "Prices each diameter as pricePerKg × (a0 + a1·D + a2·D²) a metre,\
        \ with D in m, in place of the catalog's prices."
      properties:
        a0:
          type: number
          format: double
          description: In kg/m.
          maximum: 1000000
          minimum: -1000000
        a1:
          type: number
          format: double
          description: In kg/m².
          maximum: 1000000
          minimum: -1000000
        a2:
          type: number
          format: double
          description: In kg/m³.
          maximum: 1000000
          minimum: -1000000
        pricePerKg:
          type: number
          format: double
          description: "The price of a kg of pipe, laid."
          exclusiveMinimum: true
          maximum: 1000000000000
          minimum: 0
      required:
      - a0
      - a1
      - a2
      - pricePerKg
    PipeProperties:
      type: object
      description: One main. Its figures are null where a quoted link leaves them
        unknown.
      properties:
        baseline:
          type: boolean
          description: Whether its link is marked baseline. Not in a route.
        cost:
          type: number
          format: double
          description: "Of the whole main: the sum of pipeCost, stationCost, energyCost,\
            \ crossingCost, tankCost and upkeepCost."
        crossingCost:
          type: number
          format: double
        depthRatio:
          type: number
          format: double
          description: "The depth of flow in a sewer, as a fraction of its diameter.\
            \ Only in wastewater."
          nullable: true
        diameterMm:
          type: number
          format: double
          nullable: true
        endLevelM:
          type: number
          format: double
          description: "The water's level at its end. In a buildable network, that\
            \ of the tank that it fills, or else the running level that arrives."
          nullable: true
        energyCost:
          type: number
          format: double
        flowLps:
          type: number
          format: double
          nullable: true
        from:
          type: string
          description: The id of the place that its water comes from.
        id:
          type: string
        kind:
          type: string
          enum:
          - pipe
        lengthM:
          type: number
          format: double
          nullable: true
        levelWaterM:
          type: number
          format: double
          description: "The length across seas and lakes, as the DEM shows them."
          nullable: true
        lines:
          type: integer
          format: int32
          description: Equal pipes side by side.
          nullable: true
        maxPressureM:
          type: number
          format: double
          description: Running or at rest. Not in a trade-off step.
          nullable: true
        pipeCost:
          type: number
          format: double
          description: "Of the pipe laid, or the quote."
        plant:
          type: string
          description: "In wastewater, the plant that takes most of its flow."
        powerKw:
          type: number
          format: double
          description: Not in a route.
          nullable: true
        pressureClass:
          type: string
          description: "The highest that it needs. Not in a trade-off step, and null\
            \ under buildable, where each reach has its class."
          enum:
          - PN10
          - PN16
          - PN25
          - PN40
          - above PN40
          - null
          nullable: true
        pumpHeadM:
          type: number
          format: double
          description: Of all its stations together.
          nullable: true
        quoted:
          type: boolean
          description: Not in a route.
        riseM:
          type: number
          format: double
          description: From the level at its start to that at its end. Not in a route.
          nullable: true
        slopePercent:
          type: number
          format: double
          description: Of a sewer. Only in wastewater.
          nullable: true
        source:
          type: string
          description: "In a supply network, the source that gives most of its flow."
        startLevelM:
          type: number
          format: double
          description: "The water's level at its start. In a buildable network, that\
            \ of its source or tank, or else the running level that it takes over."
          nullable: true
        stationCost:
          type: number
          format: double
        stations:
          type: integer
          format: int32
          description: How many it has. Not in a trade-off step.
          nullable: true
        system:
          type: string
          description: That of its link. Not in a route.
          nullable: true
        tankCost:
          type: number
          format: double
          description: Only under buildable.
        to:
          type: string
        trenchM:
          type: number
          format: double
          description: The deepest trench of a sewer. Only in wastewater.
          nullable: true
        type:
          type: string
          description: Not in a route.
          enum:
          - pressure
          - sewer
          - null
          nullable: true
        unpricedEnergyCost:
          type: number
          format: double
          description: Of the energy that a quoted main needs. It is not in the total.
        unpricedStationCost:
          type: number
          format: double
          description: Of the station that a quoted main needs. It is not in the total.
        upkeepCost:
          type: number
          format: double
          description: Only under buildable.
        velocityMps:
          type: number
          format: double
          nullable: true
      required:
      - kind
    PlanFeatures:
      type: object
      description: "A GeoJSON FeatureCollection. In a plan, properties.kind is pipe,\
        \ station, valve, town, source, plant or house, and the schema PlanProperties\
        \ describes each kind."
      properties:
        features:
          type: array
          items:
            $ref: "#/components/schemas/Feature"
        type:
          type: string
          enum:
          - FeatureCollection
    PlanProperties:
      description: "The properties of a Feature of a plan, by its kind."
      discriminator:
        mapping:
          alternative: "#/components/schemas/AlternativeProperties"
          house: "#/components/schemas/HouseProperties"
          pipe: "#/components/schemas/PipeProperties"
          plant: "#/components/schemas/PlantProperties"
          reach: "#/components/schemas/ReachProperties"
          source: "#/components/schemas/SourceProperties"
          station: "#/components/schemas/StationProperties"
          tank: "#/components/schemas/TankProperties"
          town: "#/components/schemas/TownProperties"
          valve: "#/components/schemas/ValveProperties"
        propertyName: kind
      oneOf:
      - $ref: "#/components/schemas/PipeProperties"
      - $ref: "#/components/schemas/StationProperties"
      - $ref: "#/components/schemas/TankProperties"
      - $ref: "#/components/schemas/ValveProperties"
      - $ref: "#/components/schemas/TownProperties"
      - $ref: "#/components/schemas/SourceProperties"
      - $ref: "#/components/schemas/PlantProperties"
      - $ref: "#/components/schemas/HouseProperties"
      - $ref: "#/components/schemas/AlternativeProperties"
      - $ref: "#/components/schemas/ReachProperties"
    PlantProperties:
      type: object
      description: A treatment plant that the plan builds.
      properties:
        cost:
          type: number
          format: double
          description: Of the plant alone.
        elevationM:
          type: number
          format: double
          nullable: true
        flowLps:
          type: number
          format: double
        id:
          type: string
        kind:
          type: string
          enum:
          - plant
        technology:
          type: string
          description: Null for a quoted plant that names none.
          nullable: true
      required:
      - kind
    PlantResult:
      type: object
      description: "One plant site, built or not, with its catchment."
      properties:
        catchmentCosts:
          $ref: "#/components/schemas/Costs"
        cost:
          type: number
          format: double
          description: Of the plant alone.
        flowLps:
          type: number
          format: double
        id:
          type: string
        technology:
          type: string
          description: Null for a quoted plant that names none.
          nullable: true
        towns:
          type: array
          description: The towns that send it sewage.
          items:
            type: string
            description: The towns that send it sewage.
        used:
          type: boolean
    PressureEquityExecution:
      type: object
      properties:
        inputs:
          $ref: "#/components/schemas/PressureEquityInputs"
      required:
      - inputs
    PressureEquityInputs:
      type: object
      description: The inputs of the pressure-equity process. Of prices and hydraulics
        it uses only energyPerKwh and pumpEfficiency.
      properties:
        houses:
          type: string
          default: houses
          description: The name of a houses collection.
        hydraulics:
          $ref: "#/components/schemas/HydraulicsInput"
        manifolds:
          type: integer
          format: int32
          description: "Each is open on one day in this many. By default as many as\
            \ the houses name today, or else 2."
          maximum: 4
          minimum: 1
        maxSpreadM:
          type: number
          format: double
          description: "The most that pressures may differ, in m, on one manifold\
            \ or across the village as spreadOver says. With no weights, the design\
            \ is then the cheapest in parts; otherwise the weights default to 0.2,\
            \ 0.7 and 0.1."
          exclusiveMinimum: true
          maximum: 1000
          minimum: 0
        perCapitaLpd:
          type: number
          format: double
          description: "Litres a person a day. By default 100 under 1,000 people,\
            \ 120 up to 5,000, and 150 above."
          maximum: 10000
          minimum: 1
        prices:
          $ref: "#/components/schemas/PricesInput"
        rules:
          $ref: "#/components/schemas/VillageRules"
        seed:
          type: integer
          format: int32
          default: 1
          description: "With the same seed a search repeats itself, unless the time\
            \ limit cuts in."
        spreadOver:
          type: string
          default: manifold
          description: "Whose pressures are compared in the imbalance, maxSpreadM\
            \ and the trade-off: the houses of each manifold, or all houses, each\
            \ as its manifold closes."
          enum:
          - manifold
          - village
        tank:
          $ref: "#/components/schemas/TankInput"
        timeLimitS:
          type: number
          format: double
          default: 60
          description: "The search does a fixed amount of work, and is cut short after\
            \ this many seconds."
          exclusiveMinimum: true
          maximum: 86400
          minimum: 0
        tradeOff:
          type: boolean
          default: false
          description: Also designs for ten standard sets of weights.
        weights:
          $ref: "#/components/schemas/WeightsInput"
      required:
      - tank
    PricesInput:
      type: object
      description: "Prices in the project's currency. What is left out keeps its default,\
        \ in Brazilian reais of 2021 to 2023, or under buildable of the month in date."
      properties:
        catalog:
          type: array
          description: "The commercial diameters, up to 100. The default has eleven,\
            \ from 100 to 700 mm."
          items:
            $ref: "#/components/schemas/CatalogPipe"
        date:
          type: string
          default: 2023-10
          description: "The month, as YYYY-MM, to which the default prices are moved\
            \ by the INCC-DI and IPCA indices. Your own prices are never moved. Only\
            \ under buildable."
          maxLength: 40
        demandPerKwMonth:
          type: number
          format: double
          default: 21.58
          description: The monthly charge for a kW of demand.
          maximum: 1000000000000
          minimum: 0
        energyInflationPercent:
          type: number
          format: double
          default: 0
          description: "The rise of energy prices, in percent a year."
          maximum: 100
          minimum: -50
        energyPerKwh:
          type: number
          format: double
          default: 0.37
          description: The price of a kWh.
          maximum: 1000000000000
          minimum: 0
        interestPercent:
          type: number
          format: double
          default: 8
          description: "Interest, in percent a year."
          maximum: 100
          minimum: 0
        pipeByWeight:
          $ref: "#/components/schemas/PipeByWeight"
        pipeCoefficient:
          type: number
          format: double
          default: 2.870314
          description: "a in the price per metre a·(D in mm)^b, for Bresse sizing."
          exclusiveMinimum: true
          maximum: 1000000000000
          minimum: 0
        pipeExponent:
          type: number
          format: double
          default: 1.0465
          description: b in that price.
          maximum: 4
          minimum: 0
        pipeUpkeepPercent:
          type: number
          format: double
          default: 0.5
          description: "The upkeep of pipes, in percent of their price a year. Only\
            \ under buildable."
          maximum: 100
          minimum: 0
        stationCoefficient:
          type: number
          format: double
          default: 61649.32
          description: a in a pumping station's price a·(metric horsepower)^b.
          maximum: 1000000000000
          minimum: 0
        stationExponent:
          type: number
          format: double
          default: 0.728
          description: b in that price.
          maximum: 4
          minimum: 0
        stationFixedCost:
          type: number
          format: double
          default: 250000
          description: "The price of any pumping station, on top of its price by power.\
            \ Only under buildable."
          maximum: 1000000000000
          minimum: 0
        tankCost:
          type: number
          format: double
          default: 200000
          description: The price of a break-pressure tank. Only under buildable.
          maximum: 1000000000000
          minimum: 0
        worksUpkeepPercent:
          type: number
          format: double
          default: 2
          description: "The upkeep of stations and tanks, in percent of their price\
            \ a year. Only under buildable."
          maximum: 100
          minimum: 0
        years:
          type: integer
          format: int32
          default: 22
          description: The years over which energy is paid for and capital is repaid.
          maximum: 200
          minimum: 1
    Problem:
      type: object
      description: "An error, as in RFC 9457."
      properties:
        code:
          type: string
          description: "The kind of error, or of its first fault. It is the same in\
            \ every language."
          example: request.missingInput
        detail:
          type: string
          description: "The cause and the cure, in the language of Accept-Language."
        errors:
          type: array
          description: "Every fault in the input, up to 1,000."
          items:
            $ref: "#/components/schemas/ProblemFault"
        instance:
          type: string
          description: The path of the request.
        status:
          type: integer
          format: int32
          example: 422
        title:
          type: string
          example: Unprocessable Content
        type:
          type: string
          example: about:blank
    ProblemFault:
      type: object
      description: "Every fault in the input, up to 1,000."
      properties:
        code:
          type: string
          description: The kind of fault. It is the same in every language.
          example: request.missingInput
        features:
          type: array
          description: The id of every feature that it concerns. Absent if there are
            none.
          items:
            type: string
            description: The id of every feature that it concerns. Absent if there
              are none.
        field:
          type: string
          description: "The input, parameter or column at fault."
          example: flowLps
        message:
          type: string
        row:
          type: integer
          format: int32
          description: "The line of a table, or the place of a feature in its file,\
            \ from 1."
    ProcessInfo:
      type: object
      properties:
        description:
          type: string
        example:
          type: object
          additionalProperties: true
          description: Inputs that work on the demo project.
        id:
          type: string
          example: route
        inputs:
          type: object
          additionalProperties:
            $ref: "#/components/schemas/ProcessInput"
        jobControlOptions:
          type: array
          items:
            type: string
        links:
          type: array
          items:
            $ref: "#/components/schemas/Link"
        title:
          type: string
        version:
          type: string
    ProcessInput:
      type: object
      properties:
        description:
          type: string
        maxOccurs:
          type: integer
          format: int32
        minOccurs:
          type: integer
          format: int32
          description: 1 if the input is required.
        schema:
          type: object
          additionalProperties: true
          description: A JSON schema.
    ProcessList:
      type: object
      properties:
        links:
          type: array
          items:
            $ref: "#/components/schemas/Link"
        numberMatched:
          type: integer
          format: int64
        processes:
          type: array
          items:
            $ref: "#/components/schemas/ProcessInfo"
    ProfilePoint:
      type: object
      properties:
        distanceM:
          type: number
          format: double
          description: "Along the pipe, from the source."
        elevationM:
          type: number
          format: double
          description: The height of the ground.
        gradeLineM:
          type: number
          format: double
          description: The height of the hydraulic grade line.
        lat:
          type: number
          format: double
        lon:
          type: number
          format: double
    ProjectDetails:
      type: object
      properties:
        currency:
          type: string
          default: BRL
          description: "An ISO 4217 code, such as BRL. It labels costs and converts\
            \ nothing."
          pattern: "^[A-Z]{3}$"
        name:
          type: string
          description: A name to show. The default is the one in the address.
          example: Serra water main
          maxLength: 200
    ProjectList:
      type: object
      properties:
        links:
          type: array
          items:
            $ref: "#/components/schemas/Link"
        numberMatched:
          type: integer
          format: int64
        projects:
          type: array
          items:
            $ref: "#/components/schemas/ProjectPage"
    ProjectPage:
      type: object
      description: "A project, which is also an OGC API landing page."
      properties:
        created:
          type: string
          format: date-time
        currency:
          type: string
        id:
          type: string
          example: demo
        links:
          type: array
          items:
            $ref: "#/components/schemas/Link"
        name:
          type: string
        title:
          type: string
    ReachProperties:
      type: object
      description: "One reach of a main, in reaches.geojson. MainReach describes the\
        \ members that it shares. A quoted main is one reach."
      properties:
        cost:
          type: number
          format: double
        diameterMm:
          type: number
          format: double
          nullable: true
        existingDiameterMm:
          type: number
          format: double
          description: "Of the existing main that is in use along it, as are the next\
            \ three."
          nullable: true
        existingFlowLps:
          type: number
          format: double
          nullable: true
        existingRatingM:
          type: number
          format: double
          nullable: true
        existingRoughnessMm:
          type: number
          format: double
          nullable: true
        flowLps:
          type: number
          format: double
          description: That of its main.
          nullable: true
        frictionMPerM:
          type: number
          format: double
          nullable: true
        fromM:
          type: number
          format: double
        id:
          type: string
        innerMm:
          type: number
          format: double
          nullable: true
        kind:
          type: string
          enum:
          - reach
        lengthM:
          type: number
          format: double
          description: "Of the reach, however many lines it has."
          nullable: true
        lines:
          type: integer
          format: int32
        main:
          type: string
          description: The id of its main.
        material:
          type: string
          nullable: true
        maxRestingPressureM:
          type: number
          format: double
          nullable: true
        maxRunningPressureM:
          type: number
          format: double
          nullable: true
        pipe:
          type: string
          description: The id of its row in the price book.
          nullable: true
        pipeClass:
          type: string
          nullable: true
        pricePerM:
          type: number
          format: double
          nullable: true
        quoted:
          type: boolean
        ratingM:
          type: number
          format: double
          nullable: true
        roughnessMm:
          type: number
          format: double
          nullable: true
        toM:
          type: number
          format: double
        type:
          type: string
          enum:
          - pressure
          - sewer
        velocityMps:
          type: number
          format: double
          nullable: true
      required:
      - kind
    ResultDocument:
      type: object
      description: The result of any process. The members after assumptions are present
        only where they apply.
      properties:
        assumptions:
          $ref: "#/components/schemas/Assumptions"
        costs:
          $ref: "#/components/schemas/Costs"
        demand:
          type: array
          description: "A row for each town, in demand, network and wastewater jobs."
          items:
            $ref: "#/components/schemas/TownDemand"
        equity:
          $ref: "#/components/schemas/EquityResult"
        features:
          $ref: "#/components/schemas/PlanFeatures"
        mains:
          type: array
          description: The design of each main that is not quoted.
          items:
            $ref: "#/components/schemas/MainResult"
        network:
          $ref: "#/components/schemas/NetworkResult"
        notices:
          type: array
          description: "The same warnings in the same order, each with its code and\
            \ the features that it concerns."
          items:
            $ref: "#/components/schemas/Notice"
        route:
          $ref: "#/components/schemas/RouteResult"
        solve:
          $ref: "#/components/schemas/Solve"
        warnings:
          type: array
          description: What an engineer should check.
          items:
            type: string
            description: What an engineer should check.
        wastewater:
          type: array
          description: A row for each plant site.
          items:
            $ref: "#/components/schemas/PlantResult"
    RouteExecution:
      type: object
      properties:
        inputs:
          $ref: "#/components/schemas/RouteInputs"
      required:
      - inputs
    RouteInputs:
      type: object
      description: The inputs of the route process.
      properties:
        alternatives:
          type: integer
          format: int32
          default: 0
          description: How many other routes to seek that trade length against head.
          maximum: 10
          minimum: 0
        avoidLevelWater:
          type: boolean
          description: "Keeps the route off seas and lakes, which a DEM shows as wide\
            \ and exactly level surfaces, wherever there is a way round. By default\
            \ it is on under buildable, and otherwise off."
        costModel:
          type: string
          default: lifeCycle
          description: "lifeCycle: pipe, station and discounted energy. annualExpense:\
            \ a yearly rate on length and on head. buildable: the pipe classes, stations\
            \ and tanks that the route needs, from a price book."
          enum:
          - lifeCycle
          - annualExpense
          - buildable
        dem:
          type: string
          description: The name of a DEM. It may be left out if the project has only
            one.
        destinyWeight:
          type: number
          format: double
          default: 1
          description: "For mapr: the weight on the distance left. Higher is quicker\
            \ and greedier."
          maximum: 1000
          minimum: 0
        diameterMm:
          type: number
          format: double
          description: "Fixes the diameter, in mm. By default it is chosen with the\
            \ route. Under buildable it is the nominal one, and the class is still\
            \ chosen."
          maximum: 10000
          minimum: 10
        flowLps:
          type: number
          format: double
          description: "The flow while pumping, in L/s. Required unless all three\
            \ unitRates are given."
          example: 100
          maximum: 1000000
          minimum: 0.001
        from:
          type: array
          description: "The source, as [lon, lat]."
          example:
          - -39.185
          - -5.075
          items:
            type: number
            format: double
            description: "The source, as [lon, lat]."
        fromElevationM:
          type: number
          format: double
          description: "The water's level at the source, in m on the DEM's datum.\
            \ By default the ground there; under buildable, hydraulics.minPressureM\
            \ above it."
          maximum: 12000
          minimum: -12000
        hydraulics:
          $ref: "#/components/schemas/HydraulicsInput"
        maxElevationM:
          type: number
          format: double
          description: "The main keeps to ground no higher than this, in m."
        maxSlopePercent:
          type: number
          format: double
          description: "The steepest rise or fall along the main, in percent."
          minimum: 0
        method:
          type: string
          default: exact
          description: "exact proves its grid path. mapr is Duarte's heuristic, for\
            \ comparison."
          enum:
          - exact
          - mapr
        peakDayFactor:
          type: number
          format: double
          default: 1.2
          description: "Only under buildable: the busiest day's use over the mean.\
            \ flowLps is that day's, so energy is paid for the pumping hours divided\
            \ by this."
          maximum: 10
          minimum: 1
        pipes:
          type: string
          description: "The price book: the name of a collection of pipes. By default\
            \ the one named pipes if there is one, and otherwise ours, which /api/v1/price-book.csv\
            \ gives. An empty name means ours. Only under buildable."
        prices:
          $ref: "#/components/schemas/PricesInput"
        sizing:
          type: string
          default: catalog
          description: "catalog: the cheapest commercial pipe. bresse: D = K·√Q, unrounded;\
            \ not under buildable."
          enum:
          - catalog
          - bresse
        straighten:
          type: boolean
          default: true
          description: "Replaces the grid path with few straight runs, never dearer."
        timeLimitS:
          type: number
          format: double
          default: 120
          description: "After this many seconds the search gives up its proof, and\
            \ returns a good route with its gap."
          exclusiveMinimum: true
          maximum: 86400
          minimum: 0
        to:
          type: array
          description: "The delivery point, as [lon, lat]."
          example:
          - -39.045
          - -5.045
          items:
            type: number
            format: double
            description: "The delivery point, as [lon, lat]."
        toElevationM:
          type: number
          format: double
          description: "The water's level at the delivery point, such as the top of\
            \ a tank. By default the ground there."
          maximum: 12000
          minimum: -12000
        unitRates:
          $ref: "#/components/schemas/UnitRatesInput"
        via:
          type: array
          description: "Up to 50 points to pass through in order, each as [lon, lat]."
          items:
            type: array
            description: "Up to 50 points to pass through in order, each as [lon,\
              \ lat]."
            items:
              type: number
              format: double
              description: "Up to 50 points to pass through in order, each as [lon,\
                \ lat]."
        zones:
          type: string
          description: "The name of a zones collection, or several with commas between\
            \ them. The default is the one named zones, if there is one; an empty\
            \ name means none."
      required:
      - from
      - to
    RouteResult:
      type: object
      description: "The main that the route process found. Where it has several reaches,\
        \ the diameter, lines, velocity and friction are those of the longest."
      properties:
        alternatives:
          type: array
          description: "Other routes, shortest first. Each trades length against head\
            \ in the same pipe. Under buildable each then has a design of its own,\
            \ and none costs less than the route."
          items:
            $ref: "#/components/schemas/Alternative"
        diameterMm:
          type: number
          format: double
          description: Null if only unit rates were given.
          nullable: true
        frictionMPerM:
          type: number
          format: double
        lengthM:
          type: number
          format: double
          description: Along the slope of the ground.
        lines:
          type: integer
          format: int32
          description: Equal pipes side by side.
        powerKw:
          type: number
          format: double
          nullable: true
        profile:
          type: array
          description: "At least one point for every cell crossed. Under buildable\
            \ it has the points of the main's own profile, with one on each side of\
            \ a station, a tank or a change of pipe."
          items:
            $ref: "#/components/schemas/ProfilePoint"
        pumpHeadM:
          type: number
          format: double
          description: Of all its stations together; 0 for a gravity main.
        unitRates:
          $ref: "#/components/schemas/UnitRatesInput"
        velocityMps:
          type: number
          format: double
          nullable: true
    SignInProvider:
      type: object
      description: "Where a browser can sign in, by authorization code with PKCE."
      properties:
        clientId:
          type: string
        issuer:
          type: string
        scope:
          type: string
    Solve:
      type: object
      description: "How good the plan is. It holds for the scope in provenFor. Under\
        \ grid it describes the path before straightening; for a village, tubes of\
        \ any length, before cutting."
      properties:
        gapPercent:
          type: number
          format: double
          description: "The objective less the bound, in percent of the objective."
          nullable: true
        lowerBound:
          type: number
          format: double
          description: No plan has a smaller objective. Null if there is no bound.
          nullable: true
        objective:
          type: number
          format: double
        provenFor:
          type: string
          description: "What the status, the bound and the gap hold for. grid: the\
            \ paths on the DEM's grid. candidates: the layouts of these links on their\
            \ routes. design: the designs of this one route and layout, so another\
            \ route or layout may cost less. Absent for a village, and from results\
            \ of release 0.1.0."
          enum:
          - grid
          - candidates
          - design
        seconds:
          type: number
          format: double
          description: The time that solving took.
        status:
          type: string
          description: optimal only with a proven gap of 0.01% or less.
          enum:
          - optimal
          - feasible
    SourceDraw:
      type: object
      description: "Every source, used or not. Empty for wastewater."
      properties:
        costs:
          $ref: "#/components/schemas/Costs"
        flowLps:
          type: number
          format: double
        id:
          type: string
        shareOfYield:
          type: object
          additionalProperties:
            type: number
            format: double
            description: "The flow as a fraction of each yield above 0 that the source\
              \ has: q90, q95, q98 and yield."
          description: "The flow as a fraction of each yield above 0 that the source\
            \ has: q90, q95, q98 and yield."
        towns:
          type: array
          description: The towns that it feeds.
          items:
            type: string
            description: The towns that it feeds.
        yieldLps:
          type: number
          format: double
          description: "The yield that the plan was held to, before alpha."
    SourceProperties:
      type: object
      description: A source that the plan draws from. It has a share for each of its
        yields that is above 0.
      properties:
        cost:
          type: number
          format: double
          description: Its quote.
        elevationM:
          type: number
          format: double
          nullable: true
        flowLps:
          type: number
          format: double
        id:
          type: string
        kind:
          type: string
          enum:
          - source
        q90Share:
          type: number
          format: double
          description: The flow as a fraction of q90_lps.
        q95Share:
          type: number
          format: double
          description: The flow as a fraction of q95_lps.
        q98Share:
          type: number
          format: double
          description: The flow as a fraction of q98_lps.
        yieldShare:
          type: number
          format: double
          description: The flow as a fraction of yield_lps.
      required:
      - kind
    SpatialExtent:
      type: object
      properties:
        bbox:
          type: array
          description: "One box: west, south, east and north, in WGS 84."
          items:
            type: array
            description: "One box: west, south, east and north, in WGS 84."
            items:
              type: number
              format: double
              description: "One box: west, south, east and north, in WGS 84."
    StationProperties:
      type: object
      description: A pumping station.
      properties:
        distanceM:
          type: number
          format: double
          description: Along the main.
        elevationM:
          type: number
          format: double
          description: The height of the ground.
        flowLps:
          type: number
          format: double
          description: Null if a route was given only unit rates.
          nullable: true
        id:
          type: string
        kind:
          type: string
          enum:
          - station
        pipe:
          type: string
          description: The id of its main.
        powerKw:
          type: number
          format: double
          nullable: true
        pumpHeadM:
          type: number
          format: double
      required:
      - kind
    SystemCosts:
      type: object
      description: "Subtotals of the mains, by the links' system."
      properties:
        baselineCost:
          type: number
          format: double
          nullable: true
        cost:
          type: number
          format: double
        costs:
          $ref: "#/components/schemas/Costs"
        id:
          type: string
          description: Null for the links that name none.
          nullable: true
        lengthM:
          type: number
          format: double
        pipes:
          type: array
          description: The ids of its mains.
          items:
            type: string
            description: The ids of its mains.
    TankInput:
      type: object
      description: "The elevated tank that feeds the village: an upright cylinder."
      properties:
        diameterM:
          type: number
          format: double
          description: "Its inner diameter, in m."
          example: 2.2
          maximum: 200
          minimum: 0.1
        groundM:
          type: number
          format: double
          description: "The height of its floor, in m, on the same datum as the houses."
          example: 211.9
          maximum: 10000
          minimum: -1000
        waterDepthM:
          type: number
          format: double
          description: "The water's depth when it is full, in m."
          example: 11
          maximum: 200
          minimum: 0.01
      required:
      - diameterM
      - groundM
      - waterDepthM
    TankProperties:
      type: object
      description: A break-pressure tank that is built and priced.
      properties:
        distanceM:
          type: number
          format: double
          description: Along the main.
        elevationM:
          type: number
          format: double
          description: The height of the ground.
        headM:
          type: number
          format: double
          description: The running head that its inlet valve takes away.
        id:
          type: string
        kind:
          type: string
          enum:
          - tank
        levelM:
          type: number
          format: double
          description: Of its water.
        pipe:
          type: string
          description: The id of its main.
      required:
      - kind
    Technology:
      type: object
      description: "A plant's price: coefficient × (flow in m³/s) ^ exponent."
      properties:
        coefficient:
          type: number
          format: double
          description: The price at 1 m³/s.
          maximum: 1000000000000
          minimum: 0
        exponent:
          type: number
          format: double
          description: Under 1 where larger plants are cheaper by the litre.
          maximum: 4
          minimum: 0
        id:
          type: string
          description: The name that plants give as their technology.
          example: activated-sludge
      required:
      - coefficient
      - exponent
      - id
    Today:
      type: object
      description: The village as it stands. Present if houses give today's manifold.
      properties:
        dryHouses:
          type: array
          description: "The houses whose pressure falls to 0, soonest first."
          items:
            $ref: "#/components/schemas/FailingHouse"
        houses:
          type: array
          items:
            $ref: "#/components/schemas/HouseState"
        lowHouses:
          type: array
          description: Likewise those whose pressure falls below the least allowed.
          items:
            $ref: "#/components/schemas/FailingHouse"
        manifolds:
          type: array
          items:
            $ref: "#/components/schemas/ManifoldState"
        maxPressureM:
          type: number
          format: double
        minPressureM:
          type: number
          format: double
        spreadM:
          type: number
          format: double
          description: The widest on one manifold.
        villageSpreadM:
          type: number
          format: double
          description: "Between any two houses, each as its manifold closes or the\
            \ tank empties. Absent from results of earlier releases."
    TownDemand:
      type: object
      description: "A town's design flow, and how it was found."
      properties:
        flowLps:
          type: number
          format: double
          description: "The design flow: of water while pumping, or in a wastewater\
            \ job of sewage."
        id:
          type: string
        latestCount:
          type: number
          format: double
          nullable: true
        method:
          type: string
          description: "given: the flow was. population: the population was. latestCount:\
            \ the last census, not projected. geometric, logistic: the curve that\
            \ fits the census better."
          enum:
          - given
          - population
          - latestCount
          - geometric
          - logistic
        parameters:
          $ref: "#/components/schemas/CurveParameters"
        perCapitaLpd:
          type: number
          format: double
          nullable: true
        population:
          type: number
          format: double
          description: What the flow is sized for. Never below the latest count.
          nullable: true
        projectedPopulation:
          type: number
          format: double
          description: The curve's value at horizonYear.
          nullable: true
        residual:
          type: number
          format: double
          description: "The curve's root mean square miss at the counts, in people."
          nullable: true
    TownProperties:
      type: object
      description: A town.
      properties:
        elevationM:
          type: number
          format: double
          description: Not in a demand job.
          nullable: true
        flowLps:
          type: number
          format: double
          description: Its design flow.
        id:
          type: string
        kind:
          type: string
          enum:
          - town
        method:
          type: string
          description: How its flow was found. Only in a demand job.
          enum:
          - given
          - population
          - latestCount
          - geometric
          - logistic
        plant:
          type: string
          description: "In wastewater, the plant that takes most of its flow."
        population:
          type: number
          format: double
          description: What the flow is sized for.
          nullable: true
        pressureM:
          type: number
          format: double
          description: "The running level that reaches it, above the ground. With\
            \ several feeds, the lowest. Only under buildable."
        source:
          type: string
          description: "In a supply network, the source that gives most of its flow."
      required:
      - kind
    TradeOffStep:
      type: object
      description: The cheapest layout found for every alpha from minAlpha up to that
        of the step before.
      properties:
        cost:
          type: number
          format: double
        features:
          $ref: "#/components/schemas/PlanFeatures"
        lowerBound:
          type: number
          format: double
          description: "No plan at minAlpha costs less. Under buildable: no design\
            \ of this one layout costs less."
        minAlpha:
          type: number
          format: double
        pipes:
          type: array
          description: The ids of the links that it lays.
          items:
            type: string
            description: The ids of the links that it lays.
        status:
          type: string
          description: It holds for what solve.provenFor names.
          enum:
          - optimal
          - feasible
    UnitRatesInput:
      type: object
      description: "The rates of the annual-expense model. As an input, a rate that\
        \ is left out is derived from flowLps and the prices."
      properties:
        frictionMPerM:
          type: number
          format: double
          description: "Head lost in a metre of main, in m."
          example: 0.00068
          maximum: 1
          minimum: 0
        headPerM:
          type: number
          format: double
          description: The yearly cost of a metre of pump head.
          example: 9165
          maximum: 1000000000000
          minimum: 0
        pipePerM:
          type: number
          format: double
          description: The yearly cost of a metre of main.
          example: 52.26
          exclusiveMinimum: true
          maximum: 1000000000000
          minimum: 0
    UploadVersion:
      type: object
      description: One immutable version of a DEM or a collection.
      properties:
        created:
          type: string
          format: date-time
        filename:
          type: string
          nullable: true
        name:
          type: string
        sha256:
          type: string
          description: Of the file as it was sent.
        sizeBytes:
          type: integer
          format: int64
        type:
          type: string
          description: dem or collection.
          example: dem
        version:
          type: integer
          format: int32
          description: "1 for the first upload under the name, then 2, and so on."
    ValveProperties:
      type: object
      description: "A valve that a main needs, or a break-pressure tank that it could\
        \ have."
      properties:
        distanceM:
          type: number
          format: double
          description: Along the main.
        elevationM:
          type: number
          format: double
          description: The height of the ground.
        headM:
          type: number
          format: double
          description: The head that it takes away; 0 for air valves and drains.
        id:
          type: string
        kind:
          type: string
          enum:
          - valve
        pipe:
          type: string
          description: The id of its main.
        type:
          type: string
          enum:
          - air
          - drain
          - breakPressure
          - control
      required:
      - kind
    VillageRules:
      type: object
      description: The constants of the village model. What is left out keeps its
        default.
      properties:
        connectionCost:
          type: number
          format: double
          default: 15
          description: The price of connecting a house to a booster.
          maximum: 1000000000000
          minimum: 0
        frictionCoefficient:
          type: number
          format: double
          default: 0.0007779
          description: "k in the head lost per metre, k·Q^a/D^b in SI units."
          maximum: 1
          minimum: 0.0000010
        frictionDiameterExponent:
          type: number
          format: double
          default: 4.75
          description: b in that loss.
          maximum: 5.5
          minimum: 4
        frictionFlowExponent:
          type: number
          format: double
          default: 1.75
          description: a in that loss.
          maximum: 2
          minimum: 1
        maxBoosterHeadM:
          type: number
          format: double
          default: 20
          description: "The greatest head of a booster, in m; 0 for no boosters."
          maximum: 500
          minimum: 0
        maxRestrictorM:
          type: number
          format: double
          default: 10
          description: "The longest restrictor, in m; 0 for none."
          maximum: 100
          minimum: 0
        minPressureM:
          type: number
          format: double
          default: 1
          description: "The least pressure at any house and hour, in m."
          maximum: 100
          minimum: 0
        openHours:
          type: number
          format: double
          default: 8
          description: "How long a manifold is open on its day, in hours."
          maximum: 24
          minimum: 0.1
        peakDayFactor:
          type: number
          format: double
          default: 1.2
          description: The busiest day's use over the mean.
          maximum: 10
          minimum: 1
        peakHourFactor:
          type: number
          format: double
          default: 1.5
          description: The busiest hour's use over that day's mean.
          maximum: 10
          minimum: 1
        restrictorCost:
          type: number
          format: double
          default: 10
          description: The price of fitting a restrictor.
          maximum: 1000000000000
          minimum: 0
        restrictorCostPerM:
          type: number
          format: double
          default: 4
          description: The price of a metre of its tube.
          maximum: 1000000000000
          minimum: 0
        restrictorDiameterMm:
          type: number
          format: double
          default: 3
          description: "The inner diameter of restrictor tube, in mm."
          maximum: 100
          minimum: 0.5
        restrictorLossCoefficient:
          type: number
          format: double
          default: 0
          description: "K of a restrictor's entry and exit together, which lose K·\
            v²/2g at the velocity in the tube. 1.5 is usual for square ends."
          maximum: 100
          minimum: 0
    WastewaterExecution:
      type: object
      properties:
        inputs:
          $ref: "#/components/schemas/WastewaterInputs"
      required:
      - inputs
    WastewaterInputs:
      type: object
      description: "The inputs of the wastewater process. Here hydraulics.pumpingHoursPerDay\
        \ defaults to 24, and prices.stationCoefficient and stationExponent to 149089.08\
        \ and 1.502."
      properties:
        avoidLevelWater:
          type: boolean
          default: false
          description: "Keeps routes off seas and lakes, which a DEM shows as wide\
            \ and exactly level surfaces, wherever there is a way round."
        dem:
          type: string
          description: "The name of a DEM, for routes and heights. By default the\
            \ project's only one, if any is needed; an empty name means none."
        horizonYear:
          type: integer
          format: int32
          description: The year to project census series to. Without it the latest
            count is used.
          maximum: 2200
          minimum: 1900
        hydraulics:
          $ref: "#/components/schemas/HydraulicsInput"
        links:
          type: string
          description: "The name of a links collection. By default the one named links;\
            \ with none, or an empty name, candidates are routed on the DEM."
        maxDepthRatio:
          type: number
          format: double
          default: 0.8
          description: "The deepest flow in a sewer, as a fraction of its diameter."
          maximum: 0.9
          minimum: 0.1
        maxTrenchM:
          type: number
          format: double
          default: 6
          description: "The deepest trench for a sewer that runs straight and is nowhere\
            \ above the ground, in m."
          maximum: 1000
          minimum: 0
        peakFactor:
          type: number
          format: double
          default: 1.8
          description: "The peak flow over the mean. It sizes nothing: a sewer that\
            \ it would overfill gets a warning."
          maximum: 10
          minimum: 1
        perCapitaLpd:
          type: number
          format: double
          description: "Litres a person a day. By default 100 under 1,000 people,\
            \ 120 up to 5,000, and 150 above."
          maximum: 10000
          minimum: 1
        plants:
          type: string
          default: plants
          description: The name of a plants collection.
        prices:
          $ref: "#/components/schemas/PricesInput"
        returnFactor:
          type: number
          format: double
          default: 0.8
          description: "The fraction of the water that returns as sewage, for towns\
            \ given by population."
          maximum: 5
          minimum: 0.01
        seed:
          type: integer
          format: int32
          default: 1
          description: "With the same seed and cores a search repeats itself, unless\
            \ the time limit cuts in."
        splitFlows:
          type: boolean
          default: false
          description: Lets a town divide its flow among several outlets.
        technologies:
          type: array
          description: "Your own cost curves, for plants to name. They add to or replace\
            \ uasb, uasb-pond and uasb-flotation."
          items:
            $ref: "#/components/schemas/Technology"
        timeLimitS:
          type: number
          format: double
          default: 60
          description: "After this many seconds the search returns its best plan,\
            \ with its gap. It stops sooner at a proof. Routing comes on top."
          exclusiveMinimum: true
          maximum: 86400
          minimum: 0
        towns:
          type: string
          default: towns
          description: The name of a towns collection.
        zones:
          type: string
          description: "The name of a zones collection, or several with commas between\
            \ them, for links on the DEM. By default the one named zones; an empty\
            \ name means none."
    WeightsInput:
      type: object
      description: "How much each term of the objective counts. They are scaled to\
        \ sum to 1, and one that is left out is 0."
      properties:
        energy:
          type: number
          format: double
          description: The boosters' flow times head.
          maximum: 1000000
          minimum: 0
        imbalance:
          type: number
          format: double
          description: "Pressure above the lowest on a manifold, or in the village,\
            \ as spreadOver says."
          maximum: 1000000
          minimum: 0
        parts:
          type: number
          format: double
          description: The cost of tubes and booster connections.
          maximum: 1000000
          minimum: 0
  securitySchemes:
    bearer:
      description: "An API key, or an OIDC access token."
      scheme: bearer
      type: http
